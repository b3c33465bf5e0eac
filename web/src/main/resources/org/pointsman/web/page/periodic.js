// The entry of the page about periodic timetables: the choice of a day, its clock, and the charts.

import { byId, element, option, swatch } from "./dom.js";
import { count } from "./format.js";
import { drawReward, drawStresses } from "./periodic-curves.js";
import { drawDistance } from "./periodic-distance.js";
import { drawMap } from "./periodic-map.js";
import { DAY, lineColour, network, percent, picture, time, timetableColour, trainsOf } from "./periodic-model.js";
import { drawTimetables } from "./periodic-table.js";
import { followTheme } from "./theme.js";

const MINUTES_A_SECOND = 6;
const OPENING_MINUTE = 480;
const searched = picture.curves.length > 0;

let minute = OPENING_MINUTE;
/** @type {((minute: number) => void)[]} */
let followers = [];
/** @type {?d3.Timer} */
let playing = null;

/** @type {(name: string, colour: string) => Node} */
const key = (name, colour) => element("span", {}, swatch(colour), name);
/** @param {"timetable" | "scenario"} field */
const choices = (field) => [...new Set(picture.days.map((day) => day[field]))].map((name) => option(name));
const chosenDay = () =>
  picture.days.find((day) => day.timetable === byId("timetable").value && day.scenario === byId("scenario").value) ??
  picture.days[0];

/** @param {number} to */
function setClock(to) {
  minute = Math.max(0, Math.min(DAY - 1, to));
  byId("clock").textContent = time(minute);
  byId("scrubber").value = minute;
  for (const follow of followers) follow(minute);
}

function togglePlay() {
  playing?.stop();
  let before = 0;
  playing = playing
    ? null
    : d3.timer((elapsed) => {
        setClock((minute + ((elapsed - before) / 1000) * MINUTES_A_SECOND) % (DAY - 1));
        before = elapsed;
      });
  byId("play").textContent = playing ? "Pause" : "Play";
}

function draw() {
  const day = chosenDay();
  const trains = trainsOf(day);
  const figures = {
    Trains: String(trains.length),
    Score: percent(day.score / 3),
    Punctuality: percent(day.punctuality),
  };
  byId("summary").replaceChildren(
    ...Object.entries(figures).map(([name, value]) =>
      element("div", {}, element("dt", {}, name), element("dd", {}, value)),
    ),
  );
  byId("status").hidden = !day.deadlock;
  byId("status").textContent = day.deadlock ? `Deadlock at ${time(day.deadlock.minute)}` : "";
  followers = [drawDistance(day, trains, network.lines[byId("corridor").value], setClock), drawMap(day, trains)];
  setClock(minute);
  if (searched) {
    drawStresses(byId("measure").value);
    drawReward();
  }
}

/** Goes to the day's trouble, if it has any. */
function openDay() {
  const { deadlock, breakdown, trains } = chosenDay();
  if (breakdown.minutes > 0) {
    minute = breakdown.start;
    byId("corridor").value = trains[Math.floor(breakdown.share * trains.length)].line;
  }
  minute = deadlock?.minute ?? minute;
  draw();
}

document.title = `${network.name} · Pointsman`;
byId("name").textContent = network.name;
byId("timetable").append(...choices("timetable"));
byId("timetable").value = picture.chosen;
byId("scenario").append(...choices("scenario"));
byId("corridor").append(...network.lines.map((line, at) => option(line.id, at)));
byId("lines").append(...network.lines.map((line, at) => key(line.id, lineColour(at))));
byId("curves").append(...picture.curves.map(({ name }) => key(name, timetableColour(name))));
for (const id of ["timetable", "stress-panel", "reward-panel", "table-panel"]) byId(id).hidden = !searched;
if (searched) drawTimetables();
if (picture.cutShortAfter !== null) {
  const text = `A limit cut the search short after ${count(picture.cutShortAfter, "generation")}`;
  Object.assign(byId("cut-short"), { hidden: false, textContent: text });
}
document.querySelector("main")?.classList.toggle("single", !searched);

byId("timetable").onchange = byId("scenario").onchange = openDay;
byId("corridor").onchange = byId("measure").onchange = window.onresize = draw;
byId("scrubber").oninput = () => setClock(byId("scrubber").valueAsNumber);
byId("play").onclick = togglePlay;
// The drawings take their colours from the style sheet, so a change of theme needs no more.
followTheme(() => {});
openDay();
