// Files in and out.
import { post, send } from "./api.js";
import { ask, byId, element, option } from "./dom.js";
import { run } from "./jobs.js";
import { diagram } from "./occupation.js";
import { submit } from "./proposals.js";
import { onVersion, settle } from "./session.js";
import { state } from "./store.js";
import { check, deskFiles } from "./study.js";

/** So many bytes at the start of a file tell a plan or a disruption from the files of a day. */
const OPENING = 1 << 16;

/** As the command line reads text: UTF-16 by its mark, else UTF-8. @param {Blob} file */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()] ?? "utf-8").decode(
    bytes,
  );
}

/** Looks without parsing, so that a broken file reaches the server, which can say what is wrong. @param {File} file */
async function kindOf(file) {
  const text = await textOf(file.slice(0, OPENING));
  const stated = /"format"\s*:\s*"pointsman-(\w+)\//.exec(text)?.[1];
  if (stated) return stated === "plan" || stated === "disruption" ? stated : "day";
  if (/"moves"\s*:/.test(text) || /^\s*[\d.]+\s*:\s*\(/m.test(text)) return "plan";
  return /"(now|blocked|cancel|held|reports)"\s*:/.test(text) ? "disruption" : "day";
}

/** @type {(file: File) => Promise<{name: string, base64: string}>} */
const encode = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).replace(/^[^,]*,?/, "") });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });

/** Begins a new day. A map with several stations asks which. Resolves to whether a day was opened. @param {object} request */
export async function openDay(request) {
  let opened = false;
  await run("Opening and planning…", async () => {
    let answer = await post(onVersion("open"), request);
    if (answer.stations) {
      byId("stations").replaceChildren(
        ...answer.stations.map((/** @type {{name: string, note: string}} */ { name, note }) =>
          option(`${name} (${note})`, name),
        ),
      );
      if ((await ask("station-dialog")) !== "choose") return;
      answer = await post(onVersion("open"), { ...request, station: byId("stations").value });
    }
    await settle(answer);
    opened = true;
  });
  return opened;
}

/** The files of a day are opened first. A plan or a disruption among them then applies to that day. @param {File[]} files */
export async function openFiles(files) {
  const kinds = await Promise.all(files.map(kindOf));
  const [day, [plan], [disruption]] = ["day", "plan", "disruption"].map((kind) =>
    files.filter((_, k) => kinds[k] === kind),
  );
  if (day.length > 0 && !(await openDay({ files: await Promise.all(day.map(encode)) }))) return;
  if (plan) await check(await textOf(plan), plan.name);
  else if (disruption) await submit(disruption.name, { disruption: await textOf(disruption) });
}

/** Saves the plan on show. The diagram has the window that is on show. @param {string} format */
export const download = (format) =>
  run("Writing…", async (signal) => {
    const { plan } = state.model.picture;
    const [from, until] = format === "svg" ? diagram.times().map((time) => Math.max(0, Math.round(time))) : [];
    const content =
      format === "json"
        ? new Blob([plan], { type: "application/json" })
        : await (await send("report", { ...(await deskFiles()), plan, format, from, until }, signal)).blob();
    const href = URL.createObjectURL(content);
    element("a", { href, download: `plan.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
