- id: tagscope
  name: tagscope
  description: Finds broken markup in pages and templates
  entry: tagscope check
  language: node
  # Each run reads the rest of the project as context, so one run is quicker than several.
  require_serial: true
  files: '\.(ascx|asp|aspx|astro|atom|cshtml|ctp|django|djhtml|ecr|eex|ejs|erb|eta|ftl|ftlh|ftlx|gohtml|gotmpl|handlebars|hbs|hjs|htm|html|j2|jinja|jinja2|jsp|jspf|jspx|jst|liquid|master|mml|mustache|njk|nunj|nunjucks|opf|peb|php|php3|php4|php5|phtml|razor|rhtml|rss|shtml|smarty|svelte|svg|swig|tag|tagx|thtml|tmpl|tpl|twig|volt|vue|xht|xhtml|xml|xsl|xslt)$'
