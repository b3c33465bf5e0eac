// Whether one timetable overtakes the other as a stress grows.

/** A smaller lead is a tie. */
const TIE = 0.0005;

/**
 * A crossover is claimed only if it lasts: the timetable that was behind at first leads at the highest level. Its point
 * is where the lead changes hands for the last time, on the straight line between two levels.
 * @type {(efficient: number[][], robust: number[][]) => {point?: number[], text: string}}
 */
export function crossover(efficient, robust) {
  const leads = efficient.map(([level, value], at) => {
    const lead = robust[at][1] - value;
    return { level, value, lead, leader: Math.abs(lead) < TIE ? "" : lead > 0 ? "robust" : "efficient" };
  });
  const first = leads.find(({ leader }) => leader)?.leader;
  if (!first) return { text: "Efficient and robust are level." };
  const other = first === "robust" ? "efficient" : "robust";
  if (!leads.some(({ leader }) => leader === other)) return { text: `No crossover: ${first} is never behind.` };
  if (leads.at(-1)?.leader !== other)
    return { text: `No crossover: ${other} leads for a while, but that does not last.` };
  const turn = leads.findLastIndex(({ leader }) => leader !== other);
  const [before, after] = [leads[turn], leads[turn + 1]];
  const share = before.leader ? before.lead / (before.lead - after.lead) : 0;
  const point = [
    before.level + share * (after.level - before.level),
    before.value + share * (after.value - before.value),
  ];
  return { point, text: `From about ${+point[0].toFixed(1)} on, ${other} stays ahead.` };
}
