'use strict';

document.getElementById('sample').addEventListener('click', async () => {
  const sample = await fetch('sample.jpg');
  document.querySelector('ring-sizer').measure([await sample.blob()]);
});
