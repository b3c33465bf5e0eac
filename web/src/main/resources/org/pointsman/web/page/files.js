// Files in and out.
import { post } from "./api.js";
import { element } from "./dom.js";
import { tell } from "./jobs.js";
import { current } from "./session.js";
import { state } from "./store.js";

/** As the command line reads text: UTF-16 by its mark, else UTF-8, else Windows-1252. @param {File} file */
async function read(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Looks at the text without parsing it, so that a broken file reaches the server, which can say what is wrong. @type {(name: string, text: string) => string} */
function kindOf(name, text) {
  const stated = /"format"\s*:\s*"pointsman-(station|timetable|plan|disruption)\//.exec(text)?.[1];
  if (stated) return stated;
  if (/\.dzn$/i.test(name)) return "dzn";
  if (!text.trimStart().startsWith("{") && !/\.json$/i.test(name)) return "plan";
  if (/"itineraries"\s*:/.test(text)) return "station";
  if (/"moves"\s*:/.test(text)) return "plan";
  return /"(now|blocked|cancel|held)"\s*:/.test(text) ? "disruption" : "timetable";
}

/** Sorts the chosen files by content. What is not among them stays as it is. @param {File[]} chosen */
export async function sort(chosen) {
  /** @type {Record<string, string>} */
  const texts = {};
  /** @type {Record<string, string>} */
  const names = {};
  for (const file of chosen) {
    const text = await read(file);
    const kind = kindOf(file.name, text);
    if (kind in texts) throw new Error(`${names[kind]} and ${file.name} are both a ${kind}. Choose one.`);
    texts[kind] = text;
    names[kind] = file.name;
  }
  const { dzn, station, timetable, plan, disruption } = texts;
  let files = current()?.files;
  if (dzn !== undefined) files = { station: dzn, names: { station: names.dzn } };
  else if (station !== undefined && timetable === undefined)
    throw new Error(`${names.station} is a station. Choose it together with its timetable.`);
  else if (station !== undefined) files = { station, timetable, names };
  else if (timetable !== undefined)
    files = files?.timetable ? { ...files, timetable, names: { ...files.names, ...names } } : undefined;
  if (!files) throw new Error("Choose a station and a timetable together, or one .dzn file.");
  return { files, plan, disruption, names };
}

/** Saves the plan on show. @param {string} format */
export async function download(format) {
  const { plan } = state.model.picture;
  try {
    const content =
      format === "json"
        ? new Blob([plan], { type: "application/json" })
        : await (await post("report", { ...current()?.files, plan, format })).blob();
    const href = URL.createObjectURL(content);
    element("a", { href, download: `plan.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (failure) {
    tell(/** @type {Error} */ (failure).message);
  }
}
