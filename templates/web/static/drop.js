// Dropping files on a form sends it. Without this script, the forms work through their buttons.
for (const form of document.querySelectorAll("form.drop")) {
  const status = form.querySelector("[role=status]");
  form.addEventListener("dragover", () => form.classList.add("over"));
  form.addEventListener("dragleave", () => form.classList.remove("over"));
  form.addEventListener("drop", (event) => {
    form.classList.remove("over");
    form.elements.files.files = event.dataTransfer.files;
    form.requestSubmit();
  });
  form.addEventListener("submit", () => (status.textContent = "Working…"));
  window.addEventListener("pageshow", () => (status.textContent = ""));
}
// A file that misses the form must not replace the page.
for (const kind of ["dragover", "drop"]) window.addEventListener(kind, (event) => event.preventDefault());
