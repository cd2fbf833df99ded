// FROZEN: see dictionary.ts.

/** The rarer names and values of OboXML, without layout. */
export const VOCABULARY = String.raw`<extension type="edX:multipleChoiceQuestion"><problem><multiplechoiceresponse><label></label><description></description><choicegroup type="MultipleChoice"><choice correct="false"><choicehint></choicehint></choice><choice correct="true"></choicegroup></multiplechoiceresponse><demandhint><hint></problem></extension>
<ObojoboDraft.Modules.Module <ObojoboDraft.Sections.<ObojoboDraft.Pages.Page></ObojoboDraft.Chunks.<![CDATA[]]>
<Materia src="https://materia.<IFrame src="https://en.wikipedia.org/wiki/" type="webpage" sizing="text-width" autoload="true" border="true" fit="scroll" initialZoom="1" controls="reload,zoom,new-window" />
<YouTube videoId="" startTime="" endTime="" /><HTML html="<div class=&quot;</div>" /><Break width="large" /><hr />
<Excerpt citation="" bodyStyle="filled-box" font="serif" fontSize="regular" lineHeight="moderate" topEdge="fade" bottomEdge="jagged" effect="true"></Excerpt>
<objectives><objective id="objective-1" label=""></objective></objectives>
<Heading headingLevel="2"></Heading><Code></Code><pre></pre><Figure url="https://upload.wikimedia.org/wikipedia/commons/.jpg" size="custom" width="400" height="300" captionWidth="text-width"></Figure>
<List spacing="compact"><listStyles><type>unordered</type><indents><indent level="0" type="ordered" start="1" bulletStyle="lower-alpha" /></indents></listStyles></List>
<img src="data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAA src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox=
<Table numRows="3" numCols="2" header="true" display="auto"></Table><thead></thead><tbody></tbody><t indent="1" hangingIndent="true"><t align="right"><p align="center"><color text="#</color><del></del><q></q><sub>2</sub><sup>2</sup><br/>
<NumericAssessment><units><textGroup><t></t></textGroup></units><NumericChoice score="100"><NumericAnswer requirement="exact" answer="" /><NumericFeedback></NumericFeedback></NumericChoice><NumericAnswer requirement="range" start="" end="" /><NumericAnswer requirement="margin" type="percent" type="absolute" margin="" /></NumericAssessment>
<Question type="survey" revealAnswer="when-incorrect" correctLabels="" incorrectLabels="" responseType="pick-all" responseType="pick-one-multiple-correct" shuffle="false" review="always" review="never" attempts="unlimited" choose="all" select="sequential"
<rubric type="pass-fail" passingAttemptScore="80" passedResult="$attempt_score" failedResult="no-score" unableToPassResult="$highest_attempt_score"><mods><mod attemptCondition="[2,$last_attempt]" reward="5" /></mods></rubric><scoreAction from="0" to="99">
<trigger type="onMount"><trigger type="onNavEnter"><trigger type="onNavExit"><action type="nav:goto"><action type="nav:next" /><action type="nav:prev" /><action type="nav:openExternalLink"><value url="https://www.example.com/" /><action type="viewer:alert"><value title="" message="" /><action type="viewer:scrollToTop"><action type="focus:component"><action type="assessment:endAttempt">
{{assessment:attemptsTaken}} of {{assessment:attemptsAmount}} &amp; &lt; &gt; &nbsp; &mdash; ’s “” — \times \cdot \sqrt{\theta \alpha \Delta \pi \sum_{i=1}^{n} \text{\left(\right)
`;

/** The skeleton of a usual module, indented with tabs. */
export const MODULE = String.raw`<?xml version="1.0" encoding="utf-8"?>
<ObojoboDraftDoc>
	<Module title="Introduction to ">
		<Content>
			<Page id="page-1" title="">
				<h1></h1>
				<p></p>
				<h2></h2>
				<p></p>
				<ul>
					<li></li>
					<li></li>
				</ul>
				<ol>
					<li></li>
				</ol>
				<MathEquation latex="\frac{1}{2}" alt="" label="" />
				<figure>
					<img src="https://example.org/images/.png" size="medium" alt="" />
					<figcaption></figcaption>
				</figure>
				<table>
					<tr>
						<th></th>
						<th></th>
					</tr>
					<tr>
						<td></td>
						<td></td>
					</tr>
				</table>
				<Text>
					<textGroup>
						<t></t>
					</textGroup>
				</Text>
			</Page>
			<Page title="Practice">
				<Question title="">
					<p></p>
					<solution>
						<Page>
							<p></p>
						</Page>
					</solution>
				</Question>
			</Page>
		</Content>
		<Assessment id="assessment" title="Quiz" attempts="3" review="no-attempts-remaining">
			<Page>
				<ActionButton label="Start attempt">
					<triggers>
						<trigger type="onClick">
							<actions>
								<action type="nav:lock" />
								<action type="assessment:startAttempt">
									<value id="assessment" />
								</action>
							</actions>
						</trigger>
					</triggers>
				</ActionButton>
			</Page>
			<QuestionBank choose="1" select="random-unseen">
				<Question>
					<p>?</p>
					<MCAssessment responseType="pick-one" shuffle="true">
						<MCChoice score="100">
							<MCAnswer>
								<p></p>
							</MCAnswer>
							<MCFeedback>
								<p>.</p>
							</MCFeedback>
						</MCChoice>
						<MCChoice score="0">
							<MCAnswer>
								<p></p>
							</MCAnswer>
						</MCChoice>
					</MCAssessment>
				</Question>
			</QuestionBank>
			<triggers>
				<trigger type="onStartAttempt">
				<trigger type="onEndAttempt">
					<actions>
						<action type="nav:unlock" />
			<scoreActions>
				<scoreAction for="[0,100)">
					<Page>
						<p>You have {{assessment:attemptsRemaining}} attempts remaining.</p>
						<ActionButton label="Try again">
					</Page>
				</scoreAction>
			</scoreActions>
		</Assessment>
	</Module>
</ObojoboDraftDoc>
`;
