# A paradigm of each class, model-written. A form after ~ must not be generated.
Tests:
  Nouns:
    cat+N+Sg: cat
    cat+N+Sg+Gen: cat's
    cat+N+Pl: cats
    cat+N+Pl+Gen: cats'
    box+N+Pl: boxes
    church+N+Pl: churches
    city+N+Pl: [cities, ~citys]
    day+N+Pl: days
    soliloquy+N+Pl: soliloquies
    stomach+N+Pl: [stomachs, ~stomaches]
    music+N+Pl: []
    sheep+N+Pl: sheep
    child+N+Pl: [children, ~childs]
    child+N+Pl+Gen: children's
    child+N+Pl+Use/NotNorm: [childs, childrens]
    wife+N+Pl+Gen: wives'
    hero+N+Pl: heroes
    index+N+Pl: [indexes, indices]
    analysis+N+Pl: analyses
    advice+N+Pl: []
    London+N+Prop+Sg+Gen: London's
    URL+ACR+Pl: URLs

  Regular verbs:
    walk+V+Prs+Sg3: walks
    walk+V+Prt: walked
    walk+V+PrfPrc: walked
    bake+V+Prt: baked
    bake+V+PrsPrc: baking
    argue+V+PrsPrc: arguing
    agree+V+Prt: agreed
    agree+V+PrsPrc: agreeing
    dye+V+PrsPrc: dyeing
    die+V+PrsPrc: dying
    try+V+Prs+Sg3: tries
    try+V+Prt: tried
    try+V+PrsPrc: trying
    play+V+Prt: played
    stop+V+Prt: [stopped, ~stoped]
    occur+V+PrsPrc: [occurring, ~occuring]
    offer+V+Prt: [offered, ~offerred]
    panic+V+Prt: panicked
    focus+V+Prt: [focused, focussed]
    age+V+PrsPrc: [aging, ageing]
    singe+V+PrsPrc: singeing
    echo+V+Prs+Sg3: echoes
    quiz+V+Prs+Sg3: quizzes
    travel+V+Prt: [traveled, travelled]

  Irregular verbs:
    teach+V+Prt: [taught, ~teached]
    teach+V+Use/NotNorm+Prt: teached
    cut+V+PrsPrc: cutting
    cut+V+PrfPrc: cut
    go+V+Prs+Sg3: goes
    go+V+Prt: went
    go+V+PrfPrc: gone
    learn+V+Prt: [learned, learnt]
    be+V+Prs+Sg3+Neg: isn't
    could+V+Clt/have: could've
    they+Pron+Clt/be: they're

  Adjectives:
    tall+A+Comp: taller
    large+A+Superl: largest
    big+A+Comp: bigger
    happy+A+Superl: happiest
    happy+A+Der/ly+Adv: happily
    happy+A+Der/ness+N+Sg: happiness
    shy+A+Comp: shier
    good+A+Comp: better
    formal+A+Comp: []
    formal+A+Der/ly+Adv: formally
    dramatic+A+Der/ly+Adv: dramatically
    notable+A+Der/ly+Adv: notably
    public+A+Der/ly+Adv: []
