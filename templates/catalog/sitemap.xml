{# The public pages in both languages. Inputs: pages. #}<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for page in pages %}  <url><loc>{{ page }}</loc></url>
  <url><loc>{{ page }}?language=de</loc></url>
{% endfor %}</urlset>
