kinds:
  raft:
    title: {fr: Radier, en: Raft}
