// Tells the cell's program where the controls stand. A message is its number, a space, and then
// a position such as "3,0", or "done". Messages may arrive out of order, hence the number.

/** @typedef {{ send: (address: string, value: string) => void }} Link */

/** @param {string} address is also the id of the controls' element */
// biome-ignore lint/correctness/noUnusedVariables: controls.html calls it
function startControls(address) {
  // The program ends if it hears nothing for long, as when the page has been closed.
  const heartbeatMilliseconds = 5000;
  const root = document.getElementById(address);
  let sent = 0;

  /** @param {string} text */
  const send = (text) => {
    const link = /** @type {{ gonb_comm?: Link }} */ (globalThis).gonb_comm;
    sent += 1;
    link?.send(address, `${sent} ${text}`);
  };
  if (!root) {
    return;
  }

  const sendPosition = () => {
    const chosen = /** @type {NodeListOf<HTMLInputElement>} */ (root.querySelectorAll("[type=range], :checked"));
    const places = [...chosen].map((input) => Number(input.value));
    for (const output of root.querySelectorAll("output")) {
      output.textContent = output.dataset.values?.split("|")[places[Number(output.dataset.of)] ?? 0] ?? "";
    }
    send(places.join(","));
  };

  const heartbeat = setInterval(() => {
    if (root.isConnected) {
      sendPosition();
    } else {
      clearInterval(heartbeat);
    }
  }, heartbeatMilliseconds);
  root.addEventListener("input", sendPosition);
  root.querySelector("button")?.addEventListener("click", () => send("done"));
  sendPosition();
}
