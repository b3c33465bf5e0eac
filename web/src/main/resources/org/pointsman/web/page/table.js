// A sortable table that builds only the rows in view.
import { element } from "./dom.js";

const ROW = 24;
const SPARE_ROWS = 4;

/**
 * @template T
 * @typedef {object} Column
 * @property {string} title
 * @property {number} [width] in pixels; one without takes the rest
 * @property {boolean} [numeric]
 * @property {(row: T) => ?(string | number)} key what it sorts by; null goes last
 * @property {(row: T) => Node | string} [show] default: the key
 */

/** @template T */
export class Table {
  /**
   * @param {HTMLElement} node the element that scrolls
   * @param {{columns: Column<T>[], empty: string, pick: (row: T) => void, classes: (row: T) => string, keys?: Record<string, (row: T) => void>}} design
   */
  constructor(node, design) {
    this.node = node;
    this.design = design;
    /** @type {T[]} */
    this.rows = [];
    /** @type {?{column: Column<T>, descending: boolean}} */
    this.order = null;
    this.body = element("tbody");
    this.heads = design.columns.map((column) => {
      const head = element(
        "th",
        { scope: "col", className: column.numeric ? "number" : "" },
        element("button", { onclick: () => this.sortBy(column) }, column.title),
      );
      head.style.width = column.width ? `${column.width}px` : "";
      return head;
    });
    this.table = element("table", {}, element("thead", {}, element("tr", {}, ...this.heads)), this.body);
    this.note = element("p", { className: "empty" }, design.empty);
    /** @type {[T, HTMLElement][]} */
    this.drawn = [];
    /** @type {T | undefined} */
    this.picked = undefined;
    node.append(this.table, this.note);
    node.tabIndex = 0;
    node.onscroll = () => this.draw();
    node.onkeydown = (event) => this.step(event);
    new ResizeObserver(() => this.draw()).observe(node);
  }

  /** @param {T[]} rows */
  fill(rows) {
    const { column, descending } = this.order ?? {};
    const compare = new Intl.Collator("en", { numeric: true }).compare;
    this.rows = [...rows].sort((a, b) => {
      const [first, second] = [column?.key(a) ?? null, column?.key(b) ?? null];
      if (first === null || second === null) return Number(first === null) - Number(second === null);
      return (
        (descending ? -1 : 1) * (typeof first === "number" ? first - Number(second) : compare(first, String(second)))
      );
    });
    this.table.hidden = rows.length === 0;
    this.note.hidden = rows.length > 0;
    this.draw();
  }

  /** @param {Column<T>} column */
  sortBy(column) {
    const descending = this.order?.column === column ? !this.order.descending : Boolean(column.numeric);
    this.order = { column, descending };
    for (const [k, head] of this.heads.entries())
      head.ariaSort = this.design.columns[k] !== column ? null : descending ? "descending" : "ascending";
    this.node.scrollTop = 0;
    this.fill(this.rows);
  }

  /** Scrolls to a row, if it is out of view. @param {T | undefined} row */
  reveal(row) {
    const place = row === undefined ? -1 : this.rows.indexOf(row);
    if (place < 0) return;
    this.picked = row;
    this.node.scrollTop = Math.min(
      place * ROW,
      Math.max(this.node.scrollTop, (place + 2) * ROW - this.node.clientHeight),
    );
  }

  /** The row that the keys act on. A new plan replaces the rows, so failing the one that was picked it is the marked one. */
  current() {
    return (
      this.rows.find((row) => row === this.picked) ??
      this.rows.find((row) => this.design.classes(row).includes("chosen"))
    );
  }

  /** @param {KeyboardEvent} event */
  step(event) {
    const act = this.design.keys?.[event.key];
    const current = this.current();
    if (act && current && event.target === this.node) {
      event.preventDefault();
      return act(current);
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const row = step && this.rows[(current === undefined ? -1 : this.rows.indexOf(current)) + step];
    if (!row) return;
    event.preventDefault();
    this.reveal(row);
    this.design.pick(row);
  }

  draw() {
    const scrolled = Math.min(this.node.scrollTop, this.rows.length * ROW - this.node.clientHeight);
    const first = Math.max(0, Math.floor(scrolled / ROW) - SPARE_ROWS);
    const shown = this.rows.slice(first, first + Math.ceil(this.node.clientHeight / ROW) + 2 * SPARE_ROWS);
    this.drawn = shown.map((row) => [row, this.line(row)]);
    /** @param {number} rows */
    const spacer = (rows) => {
      const gap = element("tr", { ariaHidden: "true" });
      gap.style.height = `${rows * ROW}px`;
      return gap;
    };
    this.body.replaceChildren(
      spacer(first),
      ...this.drawn.map(([, line]) => line),
      spacer(this.rows.length - first - shown.length),
    );
    for (const [k, [, line]] of this.drawn.entries()) line.dataset.stripe = (first + k) % 2 ? "odd" : "";
    this.mark();
  }

  /** Refreshes the rows' classes alone. */
  mark() {
    for (const [row, line] of this.drawn) line.className = `row ${line.dataset.stripe} ${this.design.classes(row)}`;
  }

  /** @param {T} row */
  line(row) {
    const cells = this.design.columns.map(({ key, show, numeric }) => {
      const cell = element("td", { className: numeric ? "number" : "" }, show ? show(row) : String(key(row) ?? ""));
      return Object.assign(cell, { title: cell.textContent });
    });
    const onclick = () => {
      this.picked = row;
      this.design.pick(row);
    };
    return element("tr", { onclick }, ...cells);
  }
}
