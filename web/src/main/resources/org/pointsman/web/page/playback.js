// Play, pause, speed and the scrubber.
import { byId } from "./dom.js";
import { clock } from "./format.js";
import { seek, state, update, watch } from "./store.js";

export function togglePlay() {
  if (state.time >= state.model.last) seek(state.model.first);
  update({ playing: !state.playing, following: false });
}

export function showPlayback() {
  const [play, scrubber] = ["play", "scrubber"].map(byId);
  let frame = 0;
  let previous = 0;

  /** @param {number} now */
  function advance(now) {
    // A hidden tab gets no frames; it goes on from where it was.
    seek(state.time + (Math.min(Math.max(now - previous, 0), 250) / 1000) * Number(byId("speed").value));
    previous = now;
    if (state.time >= state.model.last) update({ playing: false });
    else frame = requestAnimationFrame(advance);
  }

  play.onclick = () => state.model && togglePlay();
  byId("to-now").onclick = () => update({ following: true, playing: false, time: state.now ?? state.time });
  watch(["now", "following", "scenario"], () => {
    byId("to-now").hidden = state.now === null;
    byId("to-now").disabled = state.following;
  });
  scrubber.oninput = () => state.model && seek(Number(scrubber.value));
  watch(["playing"], () => {
    play.textContent = state.playing ? "Pause" : "Play";
    cancelAnimationFrame(frame);
    previous = performance.now();
    if (state.playing) frame = requestAnimationFrame(advance);
  });
  watch(["model", "time"], () => {
    Object.assign(scrubber, { min: state.model.first, max: state.model.last, value: state.time });
    scrubber.ariaValueText = byId("clock").textContent = clock(state.time);
  });
}
