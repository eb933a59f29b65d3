// Small comforts. Every page works without them.

function showCopyButtons() {
  for (const button of document.querySelectorAll("[data-copy]")) button.hidden = false;
}

async function copy(button) {
  // The clipboard API exists on secure addresses only.
  if (navigator.clipboard) return navigator.clipboard.writeText(button.dataset.copy);
  getSelection().selectAllChildren(button.previousElementSibling);
  const putWholeOrder = (event) => {
    event.clipboardData.setData("text/plain", button.dataset.copy);
    event.preventDefault();
  };
  document.addEventListener("copy", putWholeOrder, { once: true });
  if (!document.execCommand("copy")) throw new Error("The browser refused to copy.");
}

document.addEventListener("click", async (event) => {
  const button = event.target.closest("[data-copy]");
  if (!button) return;
  await copy(button);
  button.dataset.label ??= button.textContent;
  button.textContent = document.getElementById("announcer").textContent = button.dataset.done;
  setTimeout(() => (button.textContent = button.dataset.label), 2000);
});

// A result that could not be renewed must not pass for the current one.
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  detail.target?.classList.toggle("stale", !detail.successful);
});

document.addEventListener("htmx:afterSettle", showCopyButtons);
showCopyButtons();

// A choice and the field that replaces it never both look answered.
document.addEventListener("input", ({ target }) => {
  for (const choice of document.querySelectorAll("[data-replaced-by]")) {
    const field = document.getElementById(choice.dataset.replacedBy);
    const chosen = choice.querySelector(":checked");
    if (choice.contains(target)) field.value = "";
    else if (target === field) (chosen ?? choice.querySelector("input")).checked = !field.value.trim();
  }
});

// A picture sets its field without a new page, and shows whether the field has its value.
document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-sets]");
  if (!button) return;
  event.preventDefault();
  const field = document.getElementById(button.dataset.sets);
  field.value = button.dataset.to;
  field.dispatchEvent(new Event("input", { bubbles: true }));
});
document.addEventListener("input", ({ target }) => {
  for (const button of document.querySelectorAll("[data-sets]")) {
    if (button.dataset.sets === target.id) button.ariaPressed = target.value.trim() === button.dataset.to;
  }
});

function dropError(id) {
  const error = document.getElementById(`${id}-error`);
  if (!error) return;
  error.closest(".has-error").classList.remove("has-error");
  document.querySelector(`.error-summary [href="#${id}"]`)?.parentElement.remove();
  document.querySelector(".error-summary:not(:has(li))")?.remove();
  document.getElementById(id).removeAttribute("aria-invalid");
  error.remove();
}

// The live panel takes over from an error once its field is edited.
document.addEventListener("input", ({ target }) => {
  if (!target.closest("#answers")) return;
  dropError(target.name.replaceAll(".", "-"));
  if (target.closest("#moves")) dropError("moves");
});

// A move has a speed or a time, so typing one clears the other.
document.addEventListener("input", ({ target }) => {
  const [, move, pace] = target.id.match(/^(moves-\d+)-(speed_m_s|time_s)$/) ?? [];
  if (!move || !target.value.trim()) return;
  const other = document.getElementById(`${move}-${pace === "time_s" ? "speed_m_s" : "time_s"}`);
  other.value = "";
  dropError(other.id);
});

// Signing in again in another tab renews the token, and a form left open must follow it.
for (const name of ["input", "submit"]) {
  document.addEventListener(name, ({ target }) => {
    const field = target.closest("form")?.elements.csrfmiddlewaretoken;
    if (field) field.value = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1] ?? field.value;
  });
}

// Typed prices must not vanish with a click on the menu.
let hasUnsavedChanges = false;
document.addEventListener("input", ({ target }) => {
  hasUnsavedChanges ||= Boolean(target.closest("[data-guard-changes]"));
});
document.addEventListener("submit", ({ target }) => {
  if (target.matches("[data-guard-changes]")) hasUnsavedChanges = false;
});
addEventListener("beforeunload", (event) => hasUnsavedChanges && event.preventDefault());

// The switches for language and units load the page anew, and what was typed goes along.
const keptFields = () => document.querySelectorAll("[data-keep-typed] :is(input:not([type=hidden]), select, textarea)");
document.addEventListener("click", (event) => {
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  if (opensElsewhere || !event.target.closest(".switch a") || !keptFields().length) return;
  // After a refused form, the page that the switch loads has none of its values.
  const isRefused = Boolean(document.querySelector(".error-summary"));
  const typed = [...keptFields()].filter((field) => isRefused || field.value !== field.defaultValue || field.checked);
  sessionStorage.typed = JSON.stringify(typed.map(({ id, value, checked }) => ({ id, value, checked })));
});
if (keptFields().length) {
  for (const { id, ...typed } of JSON.parse(sessionStorage.typed ?? "[]")) Object.assign(document.getElementById(id) ?? {}, typed);
  sessionStorage.removeItem("typed");
}
