// A second click on a form that changes something must not do it again.

const RETRY_AFTER_MS = 10_000;
const sentAt = new Map();

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if (event.timeStamp - sentAt.get(form) < RETRY_AFTER_MS) event.preventDefault();
  else sentAt.set(form, event.timeStamp);
});
addEventListener("pageshow", ({ persisted }) => persisted && sentAt.clear());
