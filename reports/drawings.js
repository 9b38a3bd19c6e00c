// Zoom and pan for plans. Symbols and labels keep their size, and a large plan is labelled once there is room.
for (const map of document.querySelectorAll("figure svg.map")) {
  const figure = map.closest("figure");
  const sheet = map.ownerSVGElement;
  const { width, height } = map.viewBox.baseVal;
  const labels = map.querySelector(".labels");
  const printed = [...labels.children];
  const index = JSON.parse(figure.querySelector("script")?.textContent || "[]");
  const bar = sheet.querySelector("[data-metres]");
  const MOST_LABELS = 220;
  let x = 0, y = 0, zoom = 1, drag = null, moved = false, frame = 0;

  const label = (left, top, words, attributes) => {
    const text = document.createElementNS(sheet.namespaceURI, "text");
    for (const [name, value] of Object.entries({ x: left, y: top, dx: ".7em", ...attributes })) text.setAttribute(name, value);
    text.textContent = words;
    return text;
  };

  const draw = () => {
    map.setAttribute("viewBox", `${x} ${y} ${width / zoom} ${height / zoom}`);
    for (const symbol of sheet.querySelectorAll("[data-size]")) {
      const size = Number(symbol.dataset.size);
      const grown = Math.min(size * Math.sqrt(zoom), symbol.closest("marker") ? 2.5 : 1);
      symbol.setAttribute("transform", `scale(${grown / zoom})`);
    }
    labels.setAttribute("font-size", 11 / zoom);
    const seen = index.filter(([a, b]) => a >= x && a <= x + width / zoom && b >= y && b <= y + height / zoom);
    if (index.length) {
      const named = ([a, b, name, value]) => [
        label(a, b, name, { dy: "-.5em", "font-weight": "bold" }),
        label(a, b, value, { dy: "1.2em", fill: "#0b63b6" }),
      ];
      labels.replaceChildren(...(zoom > 1 && seen.length <= MOST_LABELS ? seen.flatMap(named) : printed));
    }
    if (bar) {
      const metres = bar.dataset.metres / zoom;
      const power = 10 ** Math.floor(Math.log10(70 * metres));
      const length = power * [1, 2, 5, 10].find((times) => times * power >= 70 * metres);
      bar.querySelector("path").setAttribute("d", `M0-5V0H${length / metres}V-5`);
      bar.querySelector("text").textContent = `${length.toLocaleString("en-US")} m`;
    }
    figure.classList.toggle("zoomed", zoom > 1);
  };

  const show = (left, top) => {
    x = Math.max(0, Math.min(left, width - width / zoom));
    y = Math.max(0, Math.min(top, height - height / zoom));
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  };
  const scale = () => width / sheet.getBoundingClientRect().width;
  const zoomBy = (factor, event) => {
    const box = sheet.getBoundingClientRect();
    const [a, b] = event ? [(event.clientX - box.left) * scale(), (event.clientY - box.top) * scale()] : [width / 2, height / 2];
    const before = zoom;
    zoom = Math.max(1, Math.min(zoom * factor, 64));
    show(x + a / before - a / zoom, y + b / before - b / zoom);
  };

  for (const part of figure.querySelectorAll(".zoom")) part.hidden = false;
  for (const button of figure.querySelectorAll("button")) {
    button.addEventListener("click", () => zoomBy({ in: 2, out: 0.5, all: 0 }[button.value]));
  }
  sheet.addEventListener("dblclick", (event) => zoomBy(2, event));
  sheet.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.25 : 0.8, event);
  }, { passive: false });
  sheet.addEventListener("pointerdown", (event) => {
    moved = false;
    if (zoom > 1) drag = { left: event.clientX, top: event.clientY, x, y };
  });
  addEventListener("pointermove", (event) => {
    if (!drag) return;
    const [across, down] = [event.clientX - drag.left, event.clientY - drag.top];
    moved ||= Math.hypot(across, down) > 4;
    if (moved) show(drag.x - (across * scale()) / zoom, drag.y - (down * scale()) / zoom);
  });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => (drag = null));
  sheet.addEventListener("dragstart", (event) => event.preventDefault());
  // The end of a drag is no click on a link.
  sheet.addEventListener("click", (event) => {
    if (!moved) return;
    event.preventDefault();
    event.stopPropagation();
  }, true);
}
