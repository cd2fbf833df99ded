export const LESSON = `<ObojoboDraftDoc>
  <Module title="Tides" start="moon">
    <Content>
      <Page id="moon">
        <h1>The <i>Moon</i></h1>
        <HTML id="note" html="<p>1 < 2</p>"/>
        <Question>
          <p>What pulls the sea?</p>
          <MCAssessment>
            <MCChoice score="100"><MCAnswer><p>Gravity</p></MCAnswer></MCChoice>
          </MCAssessment>
          <solution><Page id="why"><p>Mass attracts.</p></Page></solution>
        </Question>
      </Page>
      <!-- More to come -->
      <Page/>
    </Content>
    <Assessment id="quiz" attempts="1">
      <Page>
        <ActionButton label="Start">
          <triggers><trigger type="onClick"><actions>
            <action type="assessment:startAttempt"><value id="quiz"/></action>
          </actions></trigger></triggers>
        </ActionButton>
      </Page>
      <QuestionBank>
        <Question title="Highs">
          <p>How many high tides a day?</p>
          <NumericAssessment>
            <NumericChoice score="100"><NumericAnswer answer="2"/></NumericChoice>
            <units><textGroup><t/></textGroup></units>
          </NumericAssessment>
        </Question>
      </QuestionBank>
      <scoreActions>
        <scoreAction for="[0,100]"><Page><p>{{assessment:attemptsTaken}} taken</p></Page></scoreAction>
      </scoreActions>
    </Assessment>
  </Module>
</ObojoboDraftDoc>
`;
