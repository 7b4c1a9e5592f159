// The dialog that adds a word with all its forms, once the writer has seen them.

import { call, cancel, pause } from "./api.js";
import { byId, element, langOf } from "./dom.js";
import { area } from "./editor.js";
import { messages } from "./locale.js";
import { setAdded } from "./own.js";

const dialog = byId("inflection", HTMLDialogElement);
const lemma = byId("lemma", HTMLInputElement);
const model = byId("model", HTMLInputElement);
const preview = byId("preview", HTMLElement);
const confirm = byId("confirm", HTMLButtonElement);

/** Enough forms to tell a wrong model by. */
const maxShown = 10;

let language = "";
let timer = 0;

/**
 * @param {string} word as it stands in the text, which need not be its dictionary form
 * @param {string} tag
 */
export function offerForms(word, tag) {
  language = tag;
  lemma.lang = model.lang = langOf(tag);
  lemma.value = word;
  model.value = model.placeholder = "";
  preview.replaceChildren();
  withdraw();
  dialog.showModal();
  ask();
}

/** Only forms that the writer has seen can be added. */
function withdraw() {
  cancel("inflect");
  clearTimeout(timer);
  confirm.disabled = true;
  confirm.value = "";
}

function ask() {
  call(
    "inflect",
    { word: lemma.value.trim(), model: model.value.trim(), language },
    (answer) => {
      model.placeholder = answer.model.replace(/\+.*/, "");
      const forms = answer.forms.slice(0, maxShown).join(", ") + (answer.forms.length > maxShown ? ", …" : "");
      preview.replaceChildren(element("span", { lang: langOf(language) }, forms));
      confirm.value = answer.entry;
      confirm.disabled = false;
    },
    (message, status) => preview.replaceChildren(element("span", { className: "error" }, status === 400 ? messages.noForms : message)),
  );
}

dialog.addEventListener("input", () => {
  withdraw();
  timer = setTimeout(ask, pause);
});
dialog.addEventListener("submit", (event) => {
  event.preventDefault();
  dialog.close();
  area.focus({ preventScroll: true });
  setAdded(confirm.value, true);
});
dialog.addEventListener("close", withdraw);
byId("cancel", HTMLButtonElement).addEventListener("click", () => dialog.close());
