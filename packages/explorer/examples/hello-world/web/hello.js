/* global document, fetch, FormData, URLSearchParams */
const form = document.querySelector('form');
const output = document.querySelector('output');

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  try {
    // Relative, because Station serves the plugin under a prefix that it does not announce.
    const url = `../api/hello?${new URLSearchParams(new FormData(form))}`;
    const { message, error } = await (await fetch(url, { method: 'PUT' })).json();
    output.textContent = message ?? error;
  } catch {
    output.textContent = 'The plugin does not answer.';
  }
});
