// The picture of the axis plays its cycle in real time, once the reader asks for it.

const playButton = document.querySelector("[data-stages]");
let playTimer = null;

function togglePlaying() {
  const figure = playButton.closest("figure");
  const picture = figure.querySelector("svg");
  const slides = [...picture.querySelectorAll("animateTransform")];
  const stage = figure.querySelector(".stage");
  [playButton.textContent, playButton.dataset.other] = [playButton.dataset.other, playButton.textContent];
  if (playTimer) {
    playTimer = clearInterval(playTimer);
    stage.textContent = "";
    return slides.forEach((slide) => slide.endElement());
  }
  const stages = JSON.parse(playButton.dataset.stages);
  const period = slides[0].getSimpleDuration();
  const start = picture.getCurrentTime();
  const playsOnce = matchMedia("(prefers-reduced-motion: reduce)").matches;
  slides.forEach((slide) => slide.beginElement());
  playTimer = setInterval(() => {
    const time = picture.getCurrentTime() - start;
    stage.textContent = stages.findLast(([from]) => from <= time % period)[1];
    if (playsOnce && time >= stages.at(-1)[0]) togglePlaying();
  }, 50);
}

if (playButton) {
  playButton.hidden = false;
  playButton.addEventListener("click", togglePlaying);
}
