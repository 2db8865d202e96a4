import type { Sample } from './sample.ts';

const page = (title: string, content: string, closer: string): string => `<?php require 'parts/header.php'; ?>
<?php require 'parts/card-open.php'; ?>
<h1>${title}</h1>
${content}
${closer}<?php require 'parts/footer.php'; ?>
`;
const CLOSER = `<?php require 'parts/card-close.php'; ?>\n`;

export const PROJECT_SAMPLE: Sample = {
  id: 'between-files',
  title: 'A mistake between files',
  explanation:
    'No file of this site is wrong by itself. But one page forgets the partial that closes its card, and another includes a form inside a form.',
  exercise: 'Tick “Whole page” to see what the files make together.',
  tab: 'Problems',
  files: {
    'index.php': page('The tea shop', '<p>Green, black and white tea, sold by weight.</p>', CLOSER),
    'hours.php': page('Opening hours', '<p>Every day from nine.</p>', ''),
    'order.php': page(
      'Your order',
      `<form method="post">\n  <?php require 'parts/search.php'; ?>\n  <button>Order</button>\n</form>`,
      CLOSER,
    ),
    'parts/header.php':
      '<!doctype html>\n<html lang="en">\n<head>\n  <title>The tea shop</title>\n</head>\n<body>\n<main>\n',
    'parts/card-open.php': '<div class="card">\n',
    'parts/card-close.php': '</div>\n',
    'parts/search.php': '<form action="/search">\n  <input name="q" aria-label="Search">\n</form>\n',
    'parts/footer.php': '</main>\n<footer>Since 1987</footer>\n</body>\n</html>\n',
  },
};
