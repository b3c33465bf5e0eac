// The entry of a report: the views of the one plan that the file holds.
import { byId } from "./dom.js";
import { timeOfDay } from "./format.js";
import { Model } from "./model.js";
import { update } from "./store.js";
import { openScenario, showViews } from "./views.js";

const { picture, criticality, window: printed } = JSON.parse(byId("report").textContent);
document.querySelectorAll("[data-live]").forEach((node) => node.remove());
byId("tab-changes").hidden = true;
byId("criticality-option").hidden = !criticality;
byId("criticality").onchange = () => update({ criticality: byId("criticality").checked ? criticality : null });
showViews();
byId("print-from").value = timeOfDay(printed.from);
byId("print-until").value = timeOfDay(printed.until);
openScenario(new Model(picture), picture.now, printed.from);
