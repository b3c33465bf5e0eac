// Light or dark: as the system has it, until the button says otherwise.
import { byId } from "./dom.js";

/** @param {(dark: boolean) => void} listener */
export function followTheme(listener) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const { classList } = document.documentElement;
  /** @param {boolean} dark */
  const apply = (dark) => listener(classList.toggle("dark", dark));
  system.onchange = () => apply(system.matches);
  byId("theme").onclick = () => apply(!classList.contains("dark"));
  apply(system.matches);
}
