<?xml version="1.0" encoding="utf-8"?>
<ObojoboDraftDoc>
  <Module title="Questions from edX">
    <Content>
      <Page title="The solar system">
        <h1>The solar system</h1>
        <p>These two questions are written as edX problems. Each compiles to an ordinary Question, as the Draft JSON shows.</p>

        <!-- Paste an edX multiple-choice problem inside an extension element. -->
        <extension type="edX:multipleChoiceQuestion">
          <problem>
            <multiplechoiceresponse>
              <label>Which planet has the <b>hottest</b> surface?</label>
              <description>Think of its atmosphere as well as its distance from the Sun.</description>
              <choicegroup>
                <choice correct="false">Mercury<choicehint label="Not quite">It is nearest the Sun, but has almost no air to hold the heat.</choicehint></choice>
                <choice correct="true">Venus<choicehint>Its surface is at about 465 °C, day and night.</choicehint></choice>
                <choice correct="false">Mars<choicehint label="Colder">Mars averages about −60 °C.</choicehint></choice>
              </choicegroup>
              <solution><p>Venus has a thick atmosphere of carbon dioxide (CO<sub>2</sub>), which traps heat.</p></solution>
            </multiplechoiceresponse>
          </problem>
        </extension>

        <extension type="edX:multipleChoiceQuestion">
          <problem>
            <multiplechoiceresponse>
              <label>How long does sunlight take to reach the Earth?</label>
              <choicegroup>
                <choice correct="false">About 8 seconds</choice>
                <choice correct="true">About 8 minutes</choice>
                <choice correct="false">About 8 hours</choice>
              </choicegroup>
              <solution><p>Light covers the 150 million km at 300,000 km a second, which takes 500 seconds.</p></solution>
            </multiplechoiceresponse>
          </problem>
        </extension>
      </Page>
    </Content>
  </Module>
</ObojoboDraftDoc>
