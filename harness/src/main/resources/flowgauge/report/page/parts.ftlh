<#-- Pieces that the overview and the cases share. -->

<#-- A sortable table. The script shows only the first `first` rows until the reader asks for all. -->
<#macro table of first=0 filter=false style="">
<div class="table ${style}"<#if first gt 0> data-first="${first?c}"</#if>>
<#if filter && of.rows?size gt 10>
<input type="search" placeholder="Filter" aria-label="Filter the rows">
</#if>
<div class="scroll"><table>
<thead>
<#if of.headings?has_content>
<tr class="headings"><#list of.headings as heading><th colspan="${heading.span?c}" scope="colgroup">${heading.text}</th></#list></tr>
</#if>
<tr><#list of.columns as column><th scope="col"<#if column.numeric> class="n"</#if>><button type="button">${column.text}</button></th></#list></tr>
</thead>
<#local numeric = of.columns?map(column -> column.numeric)>
<tbody>
<#list of.rows as row>
<tr<#if first gt 0 && row?index gte first> hidden</#if>><#list row as cell><#rt>
  <#if cell.plain><#if numeric[cell?index]><td class="n"><#else><td></#if>${cell.text}<#continue></#if><#t>
  <#local style = cell.style, aside = cell.aside><#t>
  <td<#if numeric[cell?index]> class="n<#if style != ""> ${style}</#if>"<#elseif style != ""> class="${style}"</#if><#t>
  <#if cell.key != ""> data-key="${cell.key}"</#if>><#t>
  <#if cell.link != ""><a href="${cell.link}">${cell.text}</a><#elseif style?starts_with("badge")><span>${cell.text}</span><#else>${cell.text}</#if><#t>
  <#if aside != ""> <small>${aside}</small></#if><#t>
</#list></tr>
</#list>
</tbody>
</table></div>
<#if first gt 0 && of.rows?size gt first>
<button type="button" class="more">Show all ${of.rows?size?c} rows</button>
</#if>
</div>
</#macro>

<#macro plots of>
<div class="plots">
<#list of as plot>
<figure>
<#if plot.svg != "">${plot.svg?no_esc}<#else><h4>${plot.title}</h4></#if>
<figcaption>${plot.caption}
<span class="files"><#list plot.formats as format><a href="${plot.path}.${format}">${format?upper_case}</a><#sep> </#list></span>
</figcaption>
</figure>
</#list>
</div>
</#macro>

<#macro chips of>
<ul class="chips">
<#list of as chip>
<li class="${chip.style}"><#if chip.link != ""><a href="${chip.link}">${chip.text}</a><#else>${chip.text}</#if></li>
</#list>
</ul>
</#macro>

<#macro remarks of style>
<#list of>
<ul class="remarks ${style}"><#items as text><li>${text}</li></#items></ul>
</#list>
</#macro>

<#macro command text>
<div class="command"><code>${text}</code><button type="button" class="copy">Copy</button></div>
</#macro>
