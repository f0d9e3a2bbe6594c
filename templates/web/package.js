"use strict";
(() => {
  // The contents follow the reader.
  const links = [...document.querySelectorAll("nav a")];
  const place = (link) => document.getElementById(link.getAttribute("href").slice(1));
  let waiting = false;
  const follow = () => {
    waiting = false;
    const current = links.findLast((link) => {
      const box = place(link)?.getBoundingClientRect();
      return box?.height && box.top < innerHeight / 3;
    });
    if (current?.classList.contains("current")) return;
    document.querySelector("nav .current")?.classList.remove("current");
    current?.classList.add("current");
    current?.scrollIntoView({ block: "nearest" });
  };
  addEventListener("scroll", () => {
    if (!waiting) requestAnimationFrame(follow);
    waiting = true;
  });
  follow();

  // A link to something that the filter hides turns the filter off.
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link && place(link)?.getClientRects().length === 0) {
      document.getElementById("failing-only").checked = false;
    }
  });

  // The revision's mark stands at the head of each run of change bars.
  document.body.style.setProperty("--mark", JSON.stringify(document.body.dataset.mark));
  let reach = -Infinity;
  for (const changed of document.querySelectorAll("[data-changed]:not(td, .n)")) {
    const box = changed.getBoundingClientRect();
    if (box.top > reach + 8) changed.toggleAttribute("data-lettered", true);
    reach = Math.max(reach, box.bottom);
  }
})();
