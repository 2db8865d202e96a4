import type { Sample } from './sample.ts';

export const WELCOME: Sample = {
  id: 'welcome',
  title: 'A page with four mistakes',
  explanation: 'Open, drop or paste a page of your own at any time. It never leaves your browser.',
  exercise: 'Choose a problem and apply its fix, or read the page as plain text in the Text tab.',
  tab: 'Problems',
  select: '<div class="loaf">',
  html: `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>Mill Lane Bakery</title>
</head>
<body>
  <nav id="top">
    <a href="/">Home</a>
    <a href="/order?day=sat&amp;shop=2">Order</a>
  </nav>
  <main>
    <h1>This week&rsquo;s bread</h1>
    <div class="loaves">
      <div class="loaf">
        <h2>Seeded rye</h2>
        <p>Dense, dark and <b>baked <i>daily</b></i>.</p>
      <div class="loaf sold-out">
        <h2>Baguette</h2>
        <img src="baguette.jpg" alt=“Baguettes”>
      </div>
    </div>
    <!-- Prices come from the till. -->
    <ul>
      <li>Rye: <?php echo $rye; ?>
      <li>Baguette: &pound;2.10
    </ul>
    <form action="/subscribe">
      <input name="email" value="" name="mail">
      <button>Tell me what is baking</button>
    </form>
  </main>
</body>
</html>
`,
};
