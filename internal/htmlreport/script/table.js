import { find, say } from "./dom.js";

/** @type {(row: HTMLTableRowElement, column: number) => number} */
const numberIn = (row, column) => Number(row.cells[column].dataset.value);

/** @type {(station: Element) => number} The row that a station on the map stands for, before any sorting. */
const rowOf = (station) => Number(station.getAttribute("data-row"));

/** @type {(table: HTMLTableElement, head: HTMLTableCellElement) => void} Undefined values go last either way. */
function sortBy(table, head) {
  const way = head.ariaSort === "ascending" ? -1 : 1;
  for (const other of table.rows[0].cells) other.ariaSort = null;
  head.ariaSort = way > 0 ? "ascending" : "descending";
  const column = head.cellIndex;
  const collator = new Intl.Collator("en", { numeric: true });
  const rows = [...table.tBodies[0].rows].sort((a, b) => {
    if (!head.classList.contains("number")) return way * collator.compare(a.cells[column].textContent ?? "", b.cells[column].textContent ?? "");
    const [x, y] = [numberIn(a, column), numberIn(b, column)];
    return Number(Number.isNaN(x)) - Number(Number.isNaN(y)) || way * (x - y) || 0;
  });
  table.tBodies[0].append(...rows);
}

/** @type {(table: HTMLTableElement, query: string) => void} Every word must occur, and every comparison such as nse < 0.5 hold. */
function filterBy(table, query) {
  /** @type {(text: string) => string} */
  const plain = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const heads = [...table.rows[0].cells].map((head) => [plain(head.title.split(" ")[0]), plain(head.textContent ?? "")]);
  /** @type {((row: HTMLTableRowElement) => boolean)[]} */
  const tests = [];
  const words = query.replace(/([^\s<>]+)\s*([<>])(=?)\s*(-?\.?\d[\d.e+-]*)/g, (whole, name, way, orEqual, limit) => {
    let column = heads.findIndex((names) => names.includes(plain(name)));
    if (column < 0) column = heads.findIndex((names) => names[0].startsWith(plain(name)));
    if (column < 0) return whole;
    tests.push((row) => {
      const lead = (numberIn(row, column) - Number(limit)) * (way === ">" ? 1 : -1);
      return lead > 0 || (lead === 0 && orEqual === "=");
    });
    return "";
  });
  for (const word of words.toLowerCase().split(/\s+/)) {
    tests.push((row) => [...row.cells].some((cell) => !cell.dataset.value && cell.textContent?.toLowerCase().includes(word)));
  }
  const rows = [...table.tBodies[0].rows];
  for (const row of rows) row.hidden = !tests.every((test) => test(row));
  say("#count", `${rows.filter((row) => !row.hidden).length} of ${rows.length}`);
}

/** @type {(table: HTMLTableElement, choose: (index: number) => void) => void} */
export function enliven(table, choose) {
  for (const head of table.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...head.childNodes);
    head.append(button);
    head.addEventListener("click", () => sortBy(table, head));
  }
  const rows = [...table.tBodies[0].rows];
  const stations = document.querySelectorAll("circle[data-row]");
  const filter = find("#filter", HTMLInputElement);

  /** @type {(index: number) => void} Marks a row, and its station on the map. */
  const mark = (index) => {
    rows.forEach((row, other) => (row.ariaCurrent = other === index ? "true" : null));
    for (const station of stations) station.ariaCurrent = rowOf(station) === index ? "true" : null;
  };

  rows.forEach((row, index) => {
    const pick = () => {
      mark(index);
      choose(index);
      find("#hydrograph", HTMLElement).scrollIntoView({ block: "nearest" });
    };
    row.tabIndex = 0;
    row.addEventListener("click", pick);
    row.addEventListener("keydown", (event) => event.key === "Enter" && pick());
  });

  for (const station of stations) {
    station.addEventListener("click", () => {
      const index = rowOf(station);
      if (rows[index].hidden) {
        filter.value = "";
        filterBy(table, filter.value);
      }
      mark(index);
      choose(index);
      rows[index].scrollIntoView({ block: "nearest" });
    });
  }

  mark(0);
  filter.addEventListener("input", () => filterBy(table, filter.value));
  filterBy(table, filter.value);
}
