'use strict';

const collator = new Intl.Collator('en', { numeric: true });

/** Returns a cell's number for sorting, or NaN if it has none. */
function numberOf(cell) {
  return parseFloat(cell.dataset.key ?? cell.textContent.replaceAll(',', ''));
}

/** Shows the rows that match a table's filter, up to its limit. */
function refresh(box) {
  const words = (box.querySelector('input')?.value ?? '').toLowerCase().split(/\s+/).filter(Boolean);
  const limit = Number(box.dataset.first ?? Infinity);
  let matches = 0;
  for (const row of box.querySelectorAll('tbody tr')) {
    const text = words.length ? Array.from(row.cells, cell => cell.textContent).join(' ').toLowerCase() : '';
    row.hidden = !(words.every(word => text.includes(word)) && ++matches <= limit);
  }
  const more = box.querySelector('.more');
  if (more) {
    more.hidden = matches <= limit;
    more.textContent = `Show all ${matches} rows`;
  }
}

/** Sorts by a column: text ascending and numbers descending at first, and empty cells always last. */
function sort(header) {
  const box = header.closest('.table');
  const body = box.querySelector('tbody');
  const cells = Array.from(body.rows, row => row.cells[header.cellIndex]);
  const numeric = header.classList.contains('n') || cells.every(cell => cell.dataset.key);
  const before = header.getAttribute('aria-sort');
  const sign = (before ? before === 'descending' : !numeric) ? 1 : -1;
  const compare = numeric ? (a, b) => (a > b) - (a < b) : collator.compare;
  const entries = cells.map(cell => {
    const key = numeric ? numberOf(cell) : cell.textContent.trim();
    return { row: cell.parentElement, key, empty: key === '' || Number.isNaN(key) };
  });
  entries.sort((a, b) => a.empty - b.empty || sign * compare(a.key, b.key));
  body.replaceChildren();
  entries.forEach(entry => body.append(entry.row));
  box.querySelector('[aria-sort]')?.removeAttribute('aria-sort');
  header.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  refresh(box);
}

/** Copies a command; where the browser refuses, it is left selected. */
function copy(button) {
  const code = button.previousElementSibling;
  getSelection().selectAllChildren(code);
  navigator.clipboard?.writeText(code.textContent).then(() => { button.textContent = 'Copied'; }, () => {});
}

/** Opens the case that the address names. A large report holds each case's HTML gzipped until then. */
async function openCase() {
  const section = document.getElementById(location.hash.slice(1));
  const packed = section?.dataset.packed;
  if (packed) {
    delete section.dataset.packed;
    const bytes = Uint8Array.from(atob(packed), letter => letter.charCodeAt(0));
    section.innerHTML = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
  }
}

document.addEventListener('click', ({ target }) => {
  if (target.matches('th button')) {
    sort(target.parentElement);
  } else if (target.matches('.more')) {
    delete target.parentElement.dataset.first;
    refresh(target.parentElement);
  } else if (target.matches('.copy')) {
    copy(target);
  }
});
document.addEventListener('input', ({ target }) => refresh(target.closest('.table')));
addEventListener('hashchange', openCase);
openCase();
