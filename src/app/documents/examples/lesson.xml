<?xml version="1.0" encoding="utf-8"?>
<ObojoboDraftDoc>
  <Module title="How far away is the storm?">
    <objectives>
      <objective id="distance" label="1">Estimate the distance to lightning from the delay of its thunder.</objective>
      <objective id="safety" label="2">Decide when and where to take shelter.</objective>
    </objectives>
    <Content>
      <Page id="flash" title="Flash, then bang">
        <h1>Flash, then bang</h1>
        <p>The sky lights up. You wait, and wait, and only then does the thunder arrive. That pause is a measuring tape, and in five minutes you will know how to read it.</p>
        <figure>
          <img
            size="medium"
            alt="Lightning strikes under a cloud, and waves of sound spread towards a distant house."
            src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='720' height='240' viewBox='0 0 720 240'%3E%3Cpath fill='%23dbe7f3' d='M0 0h720v240H0z'/%3E%3Cpath fill='%2386b67c' d='M0 205h720v35H0z'/%3E%3Cpath fill='%235b6b80' d='M70 90a28 28 0 0 1 4-55 45 45 0 0 1 82-4 30 30 0 0 1 14 59z'/%3E%3Cpath fill='%23f2b01e' d='M118 90l-22 58h20l-12 57 44-74h-22l18-41z'/%3E%3Cpath fill='none' stroke='%235b6b80' stroke-width='3' d='M230 110q24 40 0 80M330 90q30 55 0 105M430 70q36 68 0 128'/%3E%3Cpath fill='%23fff' d='M590 160h60v45h-60z'/%3E%3Cpath fill='%23b4532a' d='M580 160l40-34 40 34zM612 180h16v25h-16z'/%3E%3C/svg%3E"
          />
          <figcaption>The light has reached the house. The sound is still on its way.</figcaption>
        </figure>

        <h2>One event, two messengers</h2>
        <p>Lightning heats the air in its path to as much as 28,000 °C. The air expands violently, and we hear that as <b>thunder</b>. So flash and bang set off together, at very different speeds.</p>
        <table>
          <tr><th>Messenger</th><th>Speed in air</th><th>Time for 1 km</th></tr>
          <tr><td>Light</td><td>about 300,000 km/s</td><td>0.000003 s</td></tr>
          <tr><td>Sound, at 20 °C</td><td>343 m/s</td><td>2.9 s</td></tr>
        </table>

        <Question>
          <p>Why do you see lightning before you hear it?</p>
          <MCAssessment responseType="pick-one">
            <MCChoice score="100">
              <MCAnswer><p>Light travels far faster than sound.</p></MCAnswer>
              <MCFeedback><p>Nearly a million times as fast.</p></MCFeedback>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>Thunder is made a few seconds later.</p></MCAnswer>
              <MCFeedback><p>Both are made at the same moment.</p></MCFeedback>
            </MCChoice>
            <MCChoice score="0">
              <MCAnswer><p>Eyes react faster than ears.</p></MCAnswer>
              <MCFeedback><p>No reaction takes whole seconds.</p></MCFeedback>
            </MCChoice>
          </MCAssessment>
        </Question>
      </Page>

      <Page id="count" title="Count the seconds">
        <h1>Count the seconds</h1>
        <p>The light takes next to no time, so the delay <latex>t</latex> is how long the sound travelled. Multiply it by the speed of sound <latex>v</latex> to get the distance <latex>d</latex>.</p>
        <MathEquation latex="d = v \, t" alt="d equals v times t" label="1"/>

        <h2>Without a calculator</h2>
        <ol>
          <li>Start counting when you see the flash.</li>
          <li>Stop at the first sound of thunder.</li>
          <li>Divide by <b>3</b> for kilometres, or by <b>5</b> for miles.</li>
        </ol>
        <Excerpt citation="" bodyStyle="light-yellow-paper" font="serif" fontSize="regular">
          <p>You count 12 seconds. The rule gives 12 ÷ 3 = 4 km, and equation 1 gives 343 × 12 = 4,116 m. Close enough!</p>
        </Excerpt>

        <Question>
          <p>You count 9 seconds. How far away was the lightning?</p>
          <NumericAssessment>
            <units>
              <textGroup>
                <t>km</t>
              </textGroup>
            </units>
            <NumericChoice score="100">
              <NumericAnswer requirement="range" start="2.9" end="3.2"/>
              <NumericFeedback><p>Three seconds for each kilometre.</p></NumericFeedback>
            </NumericChoice>
            <NumericChoice score="0">
              <NumericAnswer requirement="exact" answer="27"/>
              <NumericFeedback><p>Divide by 3, rather than multiply.</p></NumericFeedback>
            </NumericChoice>
          </NumericAssessment>
          <solution>
            <Page>
              <MathEquation latex="d = 343 \times 9 = 3087 \text{ m} \approx 3 \text{ km}"/>
            </Page>
          </solution>
        </Question>
      </Page>

      <Page id="shelter" title="Take shelter">
        <h1>Take shelter</h1>
        <p>Thunder carries for about 16 km, and lightning can strike about as far from its storm. So <b>if you can hear thunder, you are within reach</b>. Do your counting indoors.</p>
        <ul>
          <li>Go into a building with wiring and plumbing, or a car with a metal roof.</li>
          <li>Trees, tents and open shelters give no protection.</li>
          <li>Stay inside until 30 minutes after the last thunder.</li>
        </ul>
        <ActionButton label="On to the quiz">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="nav:goto">
                  <value id="quiz"/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
      </Page>
    </Content>

    <Assessment id="quiz" title="Storm quiz" attempts="3" review="always">
      <!-- The pages are out of reach while an attempt runs. -->
      <triggers>
        <trigger type="onStartAttempt">
          <actions>
            <action type="nav:lock"/>
          </actions>
        </trigger>
        <trigger type="onEndAttempt">
          <actions>
            <action type="nav:unlock"/>
          </actions>
        </trigger>
      </triggers>

      <Page>
        <h1>Storm quiz</h1>
        <p>Get three of the four questions right to pass. You have {{assessment:attemptsAmount}} attempts.</p>
        <p>Passing at the first attempt earns 5 extra points, and passing at the last costs 5.</p>
        <ActionButton label="Start the quiz">
          <triggers>
            <trigger type="onClick">
              <actions>
                <action type="assessment:startAttempt">
                  <value id="quiz"/>
                </action>
              </actions>
            </trigger>
          </triggers>
        </ActionButton>
      </Page>

      <!-- Each attempt draws from all three inner banks, unseen questions first. -->
      <QuestionBank choose="all" select="sequential">
        <QuestionBank choose="1" select="random-unseen">
          <Question>
            <p>What makes thunder?</p>
            <MCAssessment responseType="pick-one">
              <MCChoice score="100">
                <MCAnswer><p>Air that lightning has heated suddenly</p></MCAnswer>
              </MCChoice>
              <MCChoice score="0">
                <MCAnswer><p>Clouds running into each other</p></MCAnswer>
              </MCChoice>
              <MCChoice score="0">
                <MCAnswer><p>Heavy rain hitting the ground</p></MCAnswer>
              </MCChoice>
            </MCAssessment>
          </Question>
          <Question>
            <p>The delay shrinks from 15 seconds to 6. What does that tell you?</p>
            <MCAssessment responseType="pick-one">
              <MCChoice score="100">
                <MCAnswer><p>The lightning is getting closer.</p></MCAnswer>
              </MCChoice>
              <MCChoice score="0">
                <MCAnswer><p>The lightning is moving away.</p></MCAnswer>
              </MCChoice>
              <MCChoice score="0">
                <MCAnswer><p>The lightning is getting weaker.</p></MCAnswer>
              </MCChoice>
            </MCAssessment>
          </Question>
        </QuestionBank>

        <QuestionBank choose="2" select="sequential">
          <Question>
            <p>Thunder comes 6 seconds after the flash. How far away was the lightning?</p>
            <NumericAssessment>
              <units>
                <textGroup>
                  <t>km</t>
                </textGroup>
              </units>
              <NumericChoice score="100">
                <NumericAnswer requirement="margin" type="absolute" answer="2" margin="0.1"/>
              </NumericChoice>
            </NumericAssessment>
            <solution>
              <Page>
                <p>6 ÷ 3 = 2 km.</p>
              </Page>
            </solution>
          </Question>
          <Question>
            <p>Lightning strikes 5 km away. How long until you hear it?</p>
            <NumericAssessment>
              <units>
                <textGroup>
                  <t>seconds</t>
                </textGroup>
              </units>
              <NumericChoice score="100">
                <NumericAnswer requirement="range" start="14" end="15.5"/>
              </NumericChoice>
            </NumericAssessment>
            <solution>
              <Page>
                <p>5 × 3 = 15 seconds.</p>
              </Page>
            </solution>
          </Question>
          <Question>
            <p>At 343 m/s, how far does sound travel in 4 seconds?</p>
            <NumericAssessment>
              <units>
                <textGroup>
                  <t>m</t>
                </textGroup>
              </units>
              <NumericChoice score="100">
                <NumericAnswer requirement="margin" type="percent" answer="1372" margin="3"/>
              </NumericChoice>
            </NumericAssessment>
            <solution>
              <Page>
                <p>343 × 4 = 1,372 m.</p>
              </Page>
            </solution>
          </Question>
        </QuestionBank>

        <QuestionBank choose="1" select="random-unseen">
          <Question>
            <p>Which of these are safe in a thunderstorm?</p>
            <MCAssessment responseType="pick-all">
              <MCChoice score="100">
                <MCAnswer><p>A house</p></MCAnswer>
              </MCChoice>
              <MCChoice score="100">
                <MCAnswer><p>A car with a metal roof</p></MCAnswer>
              </MCChoice>
              <MCChoice score="0">
                <MCAnswer><p>A tall tree</p></MCAnswer>
              </MCChoice>
              <MCChoice score="0">
                <MCAnswer><p>A tent</p></MCAnswer>
              </MCChoice>
            </MCAssessment>
          </Question>
          <Question>
            <p>How long should you stay inside after the last thunder?</p>
            <MCAssessment responseType="pick-one" shuffle="false">
              <MCChoice score="0">
                <MCAnswer><p>30 seconds</p></MCAnswer>
              </MCChoice>
              <MCChoice score="0">
                <MCAnswer><p>5 minutes</p></MCAnswer>
              </MCChoice>
              <MCChoice score="100">
                <MCAnswer><p>30 minutes</p></MCAnswer>
              </MCChoice>
            </MCAssessment>
          </Question>
        </QuestionBank>
      </QuestionBank>

      <rubric
        type="pass-fail"
        passingAttemptScore="75"
        passedResult="$attempt_score"
        failedResult="no-score"
        unableToPassResult="$highest_attempt_score"
      >
        <mods>
          <mod attemptCondition="1" reward="5"/>
          <mod attemptCondition="$last_attempt" reward="-5"/>
        </mods>
      </rubric>

      <!-- The first range that holds the recorded score picks the page. Only no-score leaves an attempt for certain. -->
      <scoreActions>
        <scoreAction for="no-score">
          <Page>
            <h2>Not yet</h2>
            <p>Look over your answers, then have another go. Attempts left: {{assessment:attemptsRemaining}}.</p>
            <ActionButton label="Try the quiz again">
              <triggers>
                <trigger type="onClick">
                  <actions>
                    <action type="assessment:startAttempt">
                      <value id="quiz"/>
                    </action>
                  </actions>
                </trigger>
              </triggers>
            </ActionButton>
          </Page>
        </scoreAction>
        <scoreAction for="[0,70)">
          <Page>
            <h2>No attempts left</h2>
            <p>The best of your {{assessment:attemptsTaken}} attempts is recorded. One rule matters most: when you hear thunder, go indoors.</p>
          </Page>
        </scoreAction>
        <scoreAction for="[70,100)">
          <Page>
            <h2>You passed</h2>
            <p>You can tell how far away a storm is, and when to go indoors.</p>
          </Page>
        </scoreAction>
        <scoreAction for="100">
          <Page>
            <h2>Full marks</h2>
            <p>Enjoy the next storm, from behind a window.</p>
          </Page>
        </scoreAction>
      </scoreActions>
    </Assessment>
  </Module>
</ObojoboDraftDoc>
