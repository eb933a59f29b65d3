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
// Paper gets the whole result. The browser does not wait, so the missing parts load in step.
let closedForScreen = [];
addEventListener("beforeprint", () => {
  closedForScreen = [...document.querySelectorAll(".folds > details:not([open])")];
  for (const fold of closedForScreen) fold.open = true;
  if (!document.querySelector(".deferred")) return;
  const request = new XMLHttpRequest();
  request.open("GET", foldLoader.getAttribute("hx-get"), false);
  request.send();
  const whole = new DOMParser().parseFromString(request.responseText, "text/html");
  for (const part of document.querySelectorAll(".deferred")) {
    part.replaceWith(whole.getElementById(part.id) ?? part);
  }
});
addEventListener("afterprint", () => closedForScreen.forEach((fold) => (fold.open = false)));

addEventListener("hashchange", openAnchor);
openAnchor();
