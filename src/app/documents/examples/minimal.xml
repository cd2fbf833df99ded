<?xml version="1.0" encoding="utf-8"?>
<ObojoboDraftDoc>
  <Module title="A minimal module">
    <Content>
      <Page>
        <p>Hello, learners.</p>
      </Page>
    </Content>
  </Module>
</ObojoboDraftDoc>
