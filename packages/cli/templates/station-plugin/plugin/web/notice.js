/* global document, fetch */
const output = document.querySelector('output');

try {
  // Relative, because Station serves the plugin under a prefix.
  const { notice, error } = await (await fetch('../api/notice')).json();
  output.textContent = error ?? (notice || 'Nothing has been posted.');
} catch {
  output.textContent = 'The plugin does not answer.';
}
