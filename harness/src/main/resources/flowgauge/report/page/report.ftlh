<#import "parts.ftlh" as show>
<#assign tables = page.tables, plots = page.plots, remarked = tables.warnings?? || tables.defects?? || tables.notes??>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${page.verdict.text?cap_first}: ${page.title} · Flowgauge</title>
<style>
${css?no_esc}</style>
<noscript><style>tr[hidden] { display: table-row; } .more, .copy, input { display: none; }</style></noscript>
</head>
<body>
<nav>
<a class="brand" href="#summary">Flowgauge</a>
<a href="#summary">Summary</a>
<#if plots.accuracy?has_content><a href="#accuracy">Accuracy</a></#if>
<#if tables.transfers??><a href="#transfers">Completion times</a></#if>
<#if plots.groups?has_content><a href="#groups">Groups</a></#if>
<#if tables.runs??><a href="#history">History</a></#if>
<a href="#cases">Cases</a>
<#if remarked><a href="#warnings">Warnings</a></#if>
<a href="#about">About</a>
</nav>
<main>
<div id="overview">

<section id="summary">
<div class="verdict ${page.verdict.style}">
<strong>${page.verdict.text}</strong>
<div>
<h1>${page.title} <small>${page.started}</small></h1>
<p>${page.headline}</p>
</div>
<@show.chips page.tally/>
</div>
<@show.remarks page.warnings "warning"/>
<#if tables.totals??>
<h2>Throughput <small>log-error, |ln(model / reference)|, and how far the larger exceeds the smaller</small></h2>
<@show.table of=tables.totals style="totals"/>
</#if>
<#if tables.metrics??>
<h2>Every metric <small>mean log-error; each case has the same weight</small></h2>
<@show.table of=tables.metrics style="totals"/>
</#if>
<#if page.baseline != "">
<div class="title"><h2>Against the baseline <small>${page.baseline}</small></h2><@show.chips page.baselineTally/></div>
<#if tables.changes??><@show.table of=tables.changes first=4/></#if>
</#if>
<#if tables.worst??>
<h2>Worst cases</h2>
<@show.table tables.worst/>
</#if>
<#if tables.references??>
<h2>How far the references differ</h2>
<p class="muted">No model can be held to less than this.</p>
<@show.table tables.references/>
<#if tables.referenceMetrics??><@show.table tables.referenceMetrics/></#if>
</#if>
</section>

<#if plots.accuracy?has_content>
<section id="accuracy">
<h2>Accuracy</h2>
<@show.plots plots.accuracy/>
</section>
</#if>

<#if tables.transfers??>
<section id="transfers">
<h2>Flow completion times <small>log-error; that of a percentile is the mean over the size classes</small></h2>
<@show.table of=tables.transfers first=10 filter=true/>
<@show.plots plots.transfers/>
</section>
</#if>

<#if plots.groups?has_content>
<section id="groups">
<h2>Groups and sweeps</h2>
<#if plots.leftOut gt 0>
<p class="muted">${plots.leftOut?c} more plots of this kind are left out; the run's flows.csv has their figures.</p>
</#if>
<@show.plots plots.groups/>
</section>
</#if>

<#if tables.runs??>
<section id="history">
<h2>History</h2>
<@show.plots plots.history/>
<@show.table of=tables.runs first=10/>
<h3>Cases that changed</h3>
<p class="muted">A case changes when its verdict does, or when a metric's mean log-error has moved by more than 0.01.
<#if tables.steps??>Each run's 20 largest changes are listed.<#else>None did.</#if></p>
<#if tables.steps??><@show.table of=tables.steps first=15 filter=true/></#if>
</section>
</#if>

<section id="cases">
<h2>Cases <small>the mean and the worst log-error of throughput, then the mean of each other metric</small></h2>
<#if plots.plottedCases lt plots.measuredCases>
<p class="muted">${plots.plottedCases?c} of ${plots.measuredCases?c} cases have plots of their own: the worst of each group.
<code>flowgauge report --plots all</code> draws the rest.</p>
</#if>
<#if tables.cases??><@show.table of=tables.cases first=50 filter=true/></#if>
</section>

<#if remarked>
<section id="warnings">
<#if tables.warnings??>
<h2>Warnings</h2>
<@show.table of=tables.warnings first=10 filter=true/>
</#if>
<#if tables.defects??>
<h2>Known defects of the engines <small>the error in these cases may not be the model's</small></h2>
<@show.table of=tables.defects first=10 filter=true/>
</#if>
<#if tables.notes??>
<h2>Notes from the engines</h2>
<@show.table of=tables.notes first=10 filter=true/>
</#if>
</section>
</#if>

<section id="about">
<h2>About this run</h2>
<@show.command page.command/>
<@show.table of=tables.about style="narrow"/>
</section>

</div>
<#list page.sections as section>
<#if section.packed != "">
<section class="case" id="${section.id}" data-packed="${section.packed}"></section>
<#else>
<section class="case" id="${section.id}">
${section.html?no_esc}</section>
</#if>
</#list>
</main>
<script>${script?no_esc}</script>
</body>
</html>
