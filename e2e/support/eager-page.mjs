/** Every way in which a style sheet can name an address. */
export const eagerSheet = (
  url,
) => `@import "${url}import"; @import url(${url}import-url) screen; @\\69mport '${url}import-escaped';
@font-face { font-family: f; src: url(${url}font) format("woff2"), src("${url}src") }
@counter-style c { system: cyclic; symbols: url(${url}symbol) }
@property --initial { syntax: "<image>"; inherits: false; initial-value: url(${url}initial) }
body { font-family: f; background: u\\72l(${url}escaped), URL( "${url}upper" ); cursor: url(${url}cursor), auto }
h1 { --image: url(${url}variable); --text: "${url}string"; background: var(--image); list-style: url(${url}marker); display: list-item }
h1::before { content: url(${url}content); background: image-set("${url}set" 1x) }
h1::after { content: ""; background: -webkit-image-set(url(${url}webkit-set) 1x), image-set(var(--text) 1x), var(--initial) }
form { border-image: url(${url}border) 1; mask-image: url(${url}mask); shape-outside: url(${url}shape); float: left }
p { filter: url(${url}filter#a); clip-path: url(${url}clip#a); offset-path: url(${url}path#a); background: image("${url}image") }
table { background: cross-fade(url(${url}fade), red); -webkit-box-reflect: below 0 url(${url}reflect) }
@media screen { @import "${url}nested"; a { background: url(\\000068${url.slice(1)}letter) } }`;

/** A page that tries every way to run or to reach an address. It has a mistake, so it is also drawn as repaired. */
export const eagerPage = (url) => `<!doctype html><html manifest="${url}manifest">
<meta http-equiv="refresh" content="0;url=${url}refresh"><meta http-equiv="Link" content="<${url}header>; rel=preload">
${['stylesheet', 'preconnect', 'dns-prefetch', 'prefetch', 'preload', 'modulepreload', 'prerender', 'icon', 'manifest']
  .map((rel) => `<link rel="${rel}" as="image" href="${url}${rel}" imagesrcset="${url}imagesrcset">`)
  .join('')}
<link rel="stylesheet" href="data:text/css,@import '${url}data'"><style>${eagerSheet(url)}</style>
<script src="${url}script"></script><script>top.ran = true; fetch('${url}fetch')</script>
<script type="speculationrules">{"prefetch": [{"urls": ["${url}speculation"]}]}</script>
<body onload="top.ran = true" background="${url}background"><h1 style="border-image: url(${url}attribute) 1">Shown</h1>
<a href="${url}link" ping="${url}ping" attributionsrc="${url}attribution" style="display: block; height: 200px">link</a>
<img src="${url}img" srcset="${url}srcset 2x,${url}comma 3x" lowsrc="${url}lowsrc" onerror="top.ran = true" usemap="#m">
<map name="m"><area href="${url}area" shape="default"></map><image src="${url}alias">
<picture><source srcset="${url}source"><img></picture><table background="${url}table"><td background="${url}cell">a</table>
<video src="${url}video" poster="${url}poster" autoplay><track default src="${url}track"></video><audio autoplay><source src="${url}audio"></audio>
<iframe src="${url}frame"></iframe><iframe srcdoc="<img src='${url}inner'>"></iframe><fencedframe src="${url}fenced"></fencedframe>
<object data="${url}object"><param name="src" value="${url}param"></object><embed src="${url}embed">
<noscript><img src="${url}noscript"></noscript><div><template shadowrootmode="open"><img src="${url}shadow"></template></div>
<img src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' onload='top.ran = true'><image href='${url}in-image'/></svg>">
<svg onload="top.ran = true"><style>${eagerSheet(url)}</style><script href="${url}svg-script"/><a xlink:href="${url}svg-link"><text>a</text></a>
<image href="${url}svg"/><image xlink:href="${url}xlink"/><use href="${url}use#a"/><x:image href="${url}prefixed"/>
<image><set attributeName="href" to="${url}set-to"/><animate attributeName="href" values="${url}values" dur="1s"/></image>
<filter id="f"><feImage href="${url}fe"/></filter><pattern href="${url}pattern#a"/>
<rect width="9" height="9" filter="url(#f)" fill="url(${url}fill#a)" mask="u\\72l(${url}svg-mask)" cursor="url(${url}svg-cursor), auto"/>
<foreignObject><img src="${url}foreign"></foreignObject></svg>
<math href="${url}math"><mi><mglyph src="${url}glyph"></mglyph><style><img src="${url}confused"></style></mi></math>
<form action="${url}form"><input type="image" name="go" src="${url}input" formaction="${url}formaction" autofocus onfocus="top.ran = true">
<select name="<img src=${url}name>"><option>&lt;img src=${url}option></select></form><base href="${url}"><img src="relative">
<p id="<img src=${url}id>" id=twice><b>&lt;img src=${url}text onerror="top.ran = true"></p>`;
