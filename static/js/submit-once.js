// A second click on a form that changes something must not do it again.

const RETRY_AFTER_MS = 10_000;
let sentAt = -Infinity;

document.addEventListener("submit", (event) => {
  if (event.target.method !== "post") return;
  if (event.timeStamp - sentAt < RETRY_AFTER_MS) event.preventDefault();
  else sentAt = event.timeStamp;
});
addEventListener("pageshow", ({ persisted }) => persisted && (sentAt = -Infinity));
