<#import "parts.ftlh" as show>
<p class="back"><a href="#cases">← All cases</a></p>
<h1>${case.name}</h1>
<p class="muted">${case.context} · <a href="${case.files}">scenario, input and logs</a></p>
<@show.table case.tables.verdicts/>
<@show.remarks case.defects "defect"/>
<@show.remarks case.warnings "warning"/>
<@show.remarks case.notes "note"/>
<p class="muted">To run it again, from the run's folder:</p>
<@show.command case.command/>
<#if case.tables.metrics??>
<h2>Every metric <small>mean log-error</small></h2>
<@show.table case.tables.metrics/>
</#if>
<#if case.tables.transfers??>
<h2>Flow completion times <small>log-error</small></h2>
<@show.table case.tables.transfers/>
<@show.table of=case.tables.sizes first=12/>
</#if>
<#if case.tables.targets??>
<h2>Achieved against the target matrix</h2>
<@show.table of=case.tables.targets style="narrow"/>
</#if>
<#if case.unplotted>
<p class="muted">This case has no plots of its own. <code>flowgauge report --plots all</code> draws them for every case.</p>
</#if>
<@show.plots case.plots/>
<#if case.tables.distances??>
<h2>The traces that differ most</h2>
<@show.table of=case.tables.distances style="narrow"/>
</#if>
<#list case.flows as flows>
<h2>Flows: ${flows.title}</h2>
<#if flows.table.rows?size lt flows.total>
<p class="muted">The worst ${flows.table.rows?size?c} of ${flows.total?c} flows. The run's flows.csv has them all.</p>
</#if>
<@show.table of=flows.table first=15 filter=true style="flows"/>
<#if flows.badFlows gt 0>
<h3>Where the model goes wrong</h3>
<p class="muted">${flows.badFlows?c} ${(flows.badFlows == 1)?then("flow is", "flows are")} off by more than 10%.
These are the ports on the worst ones' paths whose queue or loss differs most.</p>
<@show.table of=flows.suspects style="narrow"/>
</#if>
</#list>
