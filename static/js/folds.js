// The result's costly parts all load when the first fold that holds one is opened.
// Without this script, each of them is a link to the full page.

const foldLoader = document.getElementById("fold-loader");

function markDeferred(state) {
  for (const part of document.querySelectorAll(".deferred")) part.dataset.state = state;
}

function loadIfWanted(fold) {
  if (!fold.open || !fold.querySelector('.deferred:not([data-state="loading"])')) return;
  markDeferred("loading");
  htmx.trigger(foldLoader, "unfold");
}

function openAnchor() {
  let fold = document.getElementById(location.hash.slice(1))?.closest("details");
  for (; fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

// What the answer has not replaced is missing, whatever the cause. Opening a fold tries again.
foldLoader?.addEventListener("htmx:afterRequest", () => markDeferred("failed"));

// By then htmx listens, and the reader may have opened a fold already.
addEventListener("load", () => {
  document.addEventListener("toggle", ({ target }) => loadIfWanted(target), true);
  document.querySelectorAll("details").forEach(loadIfWanted);
});
addEventListener("hashchange", openAnchor);
openAnchor();
