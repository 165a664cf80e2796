"use strict";
const PRE_ROLL = 0.1; // seconds, so that the first sound of a word is not clipped
const HANDS_OFF = 4000; // milliseconds for which the page stays where the reader scrolled it
const audio = document.querySelector("audio");
const speed = document.querySelector("select");
const startOf = (element) => Number(element.dataset.start);
const words = [...document.querySelectorAll("span[data-start]")].sort((a, b) => startOf(a) - startOf(b));
let spoken = null;
let scrolled = -HANDS_OFF;

function load(sound) {
  audio.src = URL.createObjectURL(sound);
}

function bytesOf(element) {
  const text = atob(element.textContent);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  element.remove();
  return new Blob([bytes]);
}

function play() {
  audio.play().catch(() => {}); // refused if paused again at once, or without a recording
}

function wordAt(time) {
  let [low, high] = [0, words.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startOf(words[middle]) <= time) low = middle + 1;
    else high = middle;
  }
  return words[low - 1];
}

function follow() {
  const word = wordAt(audio.currentTime + PRE_ROLL + 0.001);
  if (word === spoken) return;
  spoken?.classList.remove("spoken");
  word?.classList.add("spoken");
  if (performance.now() - scrolled > HANDS_OFF) word?.scrollIntoView({ block: "nearest" });
  spoken = word;
}

const pieces = [...document.querySelectorAll(".sound")].map(bytesOf);
if (pieces.length) load(new Blob(pieces, { type: "audio/mpeg" }));
else document.querySelector("#choose").hidden = false;

document.querySelector("input").addEventListener("change", ({ target }) => {
  if (target.files.length) load(target.files[0]);
});
document.querySelector("main").addEventListener("click", ({ target }) => {
  const selecting = target.tagName === "SPAN" && !getSelection().isCollapsed;
  if (!target.dataset.start || selecting) return;
  audio.currentTime = Math.max(0, startOf(target) - PRE_ROLL);
  play();
});
document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  if (audio.paused) play();
  else audio.pause();
});
for (const kind of ["wheel", "touchmove", "keydown", "pointerdown"]) {
  addEventListener(kind, () => (scrolled = performance.now()), { passive: true });
}
speed.addEventListener("change", () => (audio.playbackRate = audio.defaultPlaybackRate = Number(speed.value)));
audio.addEventListener("seeking", follow);
setInterval(() => audio.paused || follow(), 50);
