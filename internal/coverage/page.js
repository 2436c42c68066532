const [search, show, order, list, count] =
  ["search", "show", "order", "routines", "count"].map(id => document.getElementById(id));

const routines = [...list.children].map((link, index) => ({
  link,
  index,
  text: (link.children[0].textContent + " " + link.children[1].textContent).toLowerCase(),
  name: link.children[1].textContent,
  missed: link.dataset.total - link.dataset.ran,
}));

const orders = {
  address: (a, b) => a.index - b.index,
  missed: (a, b) => b.missed - a.missed || a.index - b.index,
  name: (a, b) => a.name.localeCompare(b.name),
};

function update() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const { link, text } of routines) {
    link.hidden = !words.every(word => text.includes(word)) || (show.value !== "" && !show.value.includes(link.className));
  }
  list.replaceChildren(...routines.sort(orders[order.value]).map(routine => routine.link));
  list.scrollTop = 0;
  count.textContent = `${routines.filter(routine => !routine.link.hidden).length} of ${routines.length} routines.`;
}

search.form.addEventListener("input", update);
search.form.addEventListener("submit", event => {
  event.preventDefault();
  list.querySelector("a:not([hidden])")?.click();
  search.blur();
});
update();

// A gap is the first line of a stretch that did not run.
const gaps = [...document.querySelectorAll(".missed")].filter(line => !line.previousElementSibling.matches(".missed"));

// goToGap measures by sections, since the lines out of view have not been laid out.
function goToGap(step) {
  const current = document.querySelector(".current");
  const inView = line => {
    const box = line.parentNode.getBoundingClientRect();
    return box.bottom > 0 && box.top < innerHeight;
  };
  const below = gaps.findIndex(line => line.parentNode.getBoundingClientRect().bottom > 1);
  const from = current && inView(current) ? gaps.indexOf(current) : (below < 0 ? gaps.length : below) - (step > 0 ? 1 : 0);
  const next = gaps[from + step];
  if (next) {
    current?.classList.remove("current");
    next.classList.add("current");
    next.scrollIntoView();
  }
}

addEventListener("keydown", event => {
  const action = { "/": () => search.focus(), n: () => goToGap(1), p: () => goToGap(-1) }[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey && !event.target.matches("input, select")) {
    event.preventDefault();
    action();
  }
});
