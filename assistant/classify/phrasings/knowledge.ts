export const knowledge = {
  search: `
    round up all we have on [onboarding emails] | scour everything for [Stripe]
    I don't know where it is, but find [the churn analysis] | anything anywhere about [HIPAA]
    check files, tickets and chats for [referrals] | search [gift cards] | search everything for [pricing]
    find anything about [the Acme deal] | what do we have on [churn] | look everywhere for [SSO]
    look up [refund policy] in our stuff | show me all we've got about [onboarding] | global search [latency]
    where did I see something about [rate limits] | dig up whatever mentions [GDPR]
    search across issues and docs for [exports] | anything anywhere on [the rebrand] | find all references to [Stripe]
    search my workspace for [OKRs] | gather everything related to [the outage]
    what do we know about [enterprise plans] | search in all places [invoice] | hunt for [usability findings]
    run a search on [accessibility] | scour everything for [migration]
    no idea where it lives, but find [the Acme escalation] | anything at all about [SOC 2]
    pull together what exists on [referrals] | check everywhere for [dunning] | find [pricing experiment]
    look for [beta feedback] across everything
    anything anywhere on [Globex] | dig up all we have about [referrals] | serach [loyalty]
    scour everything for [HIPAA] | [usage billing], whatever you can find | cast a wide net for [latency]
    global search [partners] | find me all informations about [renewals] | um look around for [the rebrand]
    no idea where it lives, could you look everywhere for [the pilot] | every trace of [Initech]
    where does [sunset plan] come up | hunt for [tax rules] | round up stuff on [trials]
    across all sources, [localisation] | what's out there on [upsells] | sweep docs tickets and chats for [outage]
    lookup [NPS] | pull together any hits for [SSO] | turn the place over for [migration]
    got anything on [resellers] | all references to [Falcon]`,
  ask_documents: `
    going by the spec, [can guests check out] | what did the PRD decide on [trial length]
    do the docs explain [how refunds work] | what does the contract promise about [uptime]
    look in the research and tell me [why people churn] | is [single sign-on] in scope according to the brief
    what number does the forecast give for [Q4 revenue] | according to the spec, [how long do sessions last]
    what do our docs say about [data retention] | does the PRD cover [offline use]
    in the contract, [what's the notice period] | check the handbook for [the on-call rules]
    what did the research find about [onboarding] | what's the [launch date] according to the plan
    per the requirements, [who can export] | based on my files, [what are the success metrics]
    ask the docs [what is out of scope] | is [SSO] mentioned in the proposal
    what did we decide about [pricing] in the meeting notes | what does the document say on [security]
    answer from the uploaded report: [what was Q2 churn] | how does the spec define [an active user]
    what is written in the PRD about [payments] | where in the doc does it explain [permissions]
    does the policy allow [refunds after 30 days] | what risks does the brief list
    who's the owner according to that file | quote what the RFC says about [caching]
    I can't face reading it, does the spec allow [partial refunds] | what number does the report give for [retention]
    going by the PRD, [who is the target user] | what do the interview notes say about [exports]
    look in the docs and tell me [what the SLA is] | what's our policy on [refunds] per the handbook
    per the spec [how many retries are allowed] | whats the PRD's take on [guest users]
    does the contract cover [early termination] | acording to my docs [who owns billing]
    what did the research conclude about [pricing] | going by the handbook, [how long is probation]
    where does the brief stand on [localisation] | what is written in documents about [backups]
    um what's the spec say on [timeouts] | legal is asking, could you answer from my files [where is data stored]
    quote the policy on [passwords] | do the docs spell out [the rollout order]
    from the uploads, [what is the budget] | how does the RFC define [active user] | cite what we wrote about [SLAs]
    what does the deck promise on [delivery] | is [SSO] in scope per the PRD
    check the paperwork and tell me [when it renews] | docs question: [who signs off]
    what rule do the guidelines give for [logos] | what figure does the report give for [churn]
    answer from the notes: [what was decided]`,
  summarize_document: `
    [the vendor contract] is too long, give me the highlights | cliff notes on [the strategy doc]
    digest [research.pdf] for me | give me [the brief] in three sentences | skim that file and tell me the main points
    executive summary of [the audit report] | nutshell version of the PRD | give me the gist of [the research report]
    sum up [roadmap.pdf] | what's the short version of [the contract] | summarize that file
    summary of my last upload | main takeaways from [the interview notes] | condense [the proposal]
    I have no time to read [the spec], give me the highlights | recap the document [launch plan]
    brief me on [the strategy doc] | what's [the PRD] about, in a nutshell | bullet the key ideas of [the whitepaper]
    summarise it | digest [the board deck] for me | make a resume of the document [plan.docx]
    executive summary of [the audit PDF] | skim [the RFC] and tell me what matters
    shorten [the meeting notes] to a few lines | cliff notes on that doc | overview of the file [brief.md]
    it's 40 pages, just tell me what [the report] says | what are the big points in that PDF
    give me [the spec] in three bullets | quick rundown of the doc I uploaded
    what's the upshot of [the research doc] | distil [the strategy memo] | I need the short version of [the PRD]
    what's the tl;dr on that doc | [the report] in a paragraph please | a summary of [the spec] would help
    what's the gist of [the contract] | what does [the deck] boil down to
    boil down [the vendor contract] | cliff notes on [strategy.pdf]
    no time to read [the audit], give me the short version | sumarize [the PRD]
    hey, meeting in five, brief me on the doc [Q3 plan] | nutshell [the research deck] for me
    please to make resume of document [policy.docx] | um what's that PDF say in short
    Would you prepare a synopsis of [the white paper]? | skim [the RFC] and give me highlights
    eli5 the file [architecture.md] | I need the takeaways from [the interview notes] | recap [minutes.txt]
    bottom line of [the legal memo]? | distill [the survey report] | exec summary of [the proposal] pls
    can u digest [handbook.pdf] for me | [the spec] is 40 pages, shrink it to a paragraph
    give me the rundown on my last upload | headlines only from [the board pack]
    cut [the postmortem] down to the essentials | morning! quick overview of [brief.docx]
    abstract of [the study], please | spare me reading [the terms], main ideas only
    walk me through [the rollout doc] in brief | tldr that file | outline the big points in [the market analysis]
    elevator version of [the vision doc] | what does [the SOW] boil down to | three bullets on [feedback.pdf]
    sumary of teh [pricing] doc | crunch [the transcript] into a short read
    I'd like the essence of [the partner agreement] | long story short on [the security review] document
    read [notes.md] and tell me the upshot`,
  search_files: `
    where did I put the [pricing] deck | dig out the doc on [data residency]
    I uploaded something about [personas], find it | which PDF talks about [refunds]
    got any write-ups on [retention] | pull up the [security] questionnaire file | find the file about [onboarding]
    where's the doc on [pricing] | search my uploads for [churn] | look for a PDF about [security]
    which documents discuss [retention] | any docs on [the rebrand] | locate [the roadmap] spreadsheet
    pull up the deck on [Q3 goals] | do we have a spec for [notifications] | search documents [vendor contract]
    files related to [hiring] | get me the notes from [the offsite] | where did I put the [budget] file
    is there a write-up on [the outage] in my files | search me a document about [API limits]
    dig out the [research] report | show docs containing [SLA] | I need the document that covers [refunds]
    there was a slide deck on [positioning], where is it | got any files about [compliance]
    which PDF had [the pricing table] | find my notes on [user interviews] | track down the [launch] checklist doc
    search files for [roadmap]
    wheres that [pricing] deck | docs on [hiring] | serach files [forecast] | dig out the [vendor] PDF
    which upload had [personas] in it | got a spreadsheet about [headcount] | can't find my [Q3 plan] doc
    in which file is [the org chart] | um locate the document on [branding]
    I uploaded it ages ago, could you find the [security] writeup | files re [partners]
    hunt down the [kickoff] slides | any attachments about [tax] | point me to the [API] spec
    rummage through my uploads for [interviews] | file named something like [budget final]
    which PDFs touch on [compliance] | fish out the [retro] notes file | paperwork relating to [Initech]
    track down the doc on [tiers] | is there a deck for [the board] | documents matching [accessibility]`,
  list_recent_files: `
    what have I uploaded lately | what's the newest stuff in my files | which docs came in this month
    what documents are you holding for me | inventory of my uploads | last few attachments I sent you
    what have I uploaded | list my documents | what files do you have | my uploads | what did I upload yesterday
    show the latest documents | which docs have I given you | what was the last file I added
    how many files do I have | show my document library | what's in my files | newest uploads first
    let me see all my docs | which files I sent you | any files uploaded this week | browse my documents
    what PDFs are stored | everything I've shared with you, file wise | recent docs | did my upload go through
    what documents are in here | remind me what I've uploaded so far | last five files
    what's been added to the library lately | list uploads
    what docs have i given you | recnt files | newest documents first | what's in my library
    what did I drop in yesterday | files on hand | which files I have sent lately | um show what I've uploaded
    not sure it went through, could you list my latest files | last thing I uploaded | doc inventory
    everything I've attached | fresh uploads | what's in the file cabinet | how many docs are stored
    this month's uploads | run through my files | what PDFs have I shared with you lately | upload history
    all my docs pls | what files are you holding`,
  analyze_file_content: `
    what's inside [data.csv] | how is [the spec] organised | word count of [the brief]
    what fields and types does that spreadsheet have | table of contents for [the handbook]
    take apart [utils.py] and list its methods | how long is that PDF | how many words are in [the spec]
    what columns does [users.csv] have | show the outline of [plan.docx] | how many rows in [the survey sheet]
    inspect [server.py] | what's the structure of that file | profile the data in [sales.xlsx]
    break down the contents of [report.pdf] | how many pages is [the contract] | what functions are in [utils.ts]
    analyse my last upload | give me the ranges in [metrics.csv] | examine the spreadsheet
    list the headings in [the PRD] | word count for that doc | make analysis of the file [data.json]
    how long is the document | what's inside [export.csv] | look at the numbers in [budget.xlsx]
    file statistics for [notes.md] | what kind of data is in [signups.csv] | how big is that spreadsheet
    what sections does [the spec] have | take apart [index.js] for me | run the numbers on the CSV I uploaded
    analyze this file
    break down [budget.xlsx] | whats the shape of [users.csv] | anaylze [notes.md] | how long is [the launch brief]
    headings in [the strategy doc] | how many rows in [orders.csv] | skeleton of [app.ts]
    which structure has [report.pdf] | um word count on [the proposal]
    before I open it, could you profile [signups.csv] | min and max values in [revenue.xlsx]
    what classes are in [models.py] | page count of that upload | size up [feedback.csv]
    fields in [the export sheet] | how is [the RFC] organised | dissect that file | quick stats for [nps.csv]
    sections of [the contract] | x-ray [server.go] | column ranges in [costs.csv]`,
  import_document: `
    suck in the Notion doc called [Personas] | get [the runbook] out of Confluence and into Piper
    here's a link to our spec, pull it in | add the wiki page on [releases] to your documents
    read in this Google Doc | make [the handbook] from Notion searchable here | import [the roadmap] from Notion
    pull in the Confluence page [Release process] | fetch the Google Doc [Q3 plan]
    bring [the onboarding guide] over from the wiki | import this page | sync [the PRD] from Notion
    grab [the style guide] from Confluence | load the Notion page about [pricing] | ingest https://example.com/spec
    copy [the postmortem] in from Google Drive | index the wiki page [Architecture] | import a document
    add this Notion link to my documents | take from Confluence the page [Security]
    get the [research] doc from Drive | save that wiki article to my files | import https://example.com/page
    the spec lives in Notion, go get it | pull our [on-call guide] from the wiki | bring in that Confluence page
    I want the Google Doc [Pricing v2] in here | slurp the [FAQ] page from Notion
    download [the charter] from Confluence into my files
    pull in [the pricing page] from Confluence | grab [Team charter] off the wiki
    suck [https://wiki.example.com/okrs] into my files | improt [Release process]
    hey, I want [the API guide] from Notion in my documents | sync the wiki page [Onboarding]
    please to bring from wiki the page [Security policy] | um copy over [the roadmap] from the wiki
    Could you mirror [https://example.com/handbook] into the knowledge base? | slurp up that wiki page
    bring [Design principles] across from Notion | keep a synced copy of [Launch checklist]
    add the Confluence page [Architecture] to my files | you should know [the glossary], pull it from the wiki
    snag [https://wiki.example.com/p/88] | can u ingest [Support playbook]
    get [the Q3 plan] out of the wiki and into here | clone the page [Brand voice] into my docs
    read in [https://example.com/rfc-12] and keep it | I need [Incident runbook] imported
    hoover up [the FAQ] from our wiki | morning! load [Personas] from Confluence
    make the wiki's [Hiring guide] searchable here | save this wiki page to my files: [https://wiki.example.com/faq]
    port [Metrics definitions] over from Notion | the spec lives in the wiki as [Wallet spec], fetch a copy
    onboard the page [Style guide] into your knowledge | download [Sales deck notes] from the wiki into my library
    pull down [the strategy memo] from the drive | take in the Notion doc [Vision] | snyc [Team rituals] from wiki
    feed yourself the wiki page [SLA terms] | transfer [Data policy] from Confluence to my documents
    stash a copy of the wiki article [Escalations] | let's get [https://wiki.example.com/prd] pulled in`,
  delete_file: `
    bin [old-spec.docx] | that upload is out of date, remove it | wipe [the salary sheet] from your storage
    you shouldn't have [contract.pdf], delete it | chuck the duplicate PDF | throw away the doc I sent yesterday
    remove [notes.md] from my files | get rid of the [pricing] document | trash that upload
    delete the doc about [hiring] | I uploaded the wrong file, remove it | wipe [the contract PDF]
    purge the file [export.csv] | take [the draft deck] out of my documents | discard my latest upload
    drop that document | throw away the [budget] spreadsheet | delete that file
    cancel the file [plan.pdf] from my uploads | [roadmap.pdf] is outdated, delete it | unupload the report
    that PDF was confidential, delete it | I don't need [notes.txt] any more, remove the file
    clear out the old [roadmap] doc | remove the last thing I uploaded | delete document [budget.xlsx]
    scrap that attachment from my files | [old.pdf] can go | that upload should be deleted
    the [pricing] doc needs removing | shred [contract.docx] | nuke my last upload | chuck out the [roadmap] file
    I want [notes.txt] gone
    nuke [draft-v1.pdf] | bin the [pricing] spreadsheet | uploaded the wrong doc, kill it | delte [notes.docx]
    hey, [salaries.xlsx] shouldn't be in here, wipe it | purge [the old PRD] from my files
    please to eliminate the file [scan.png] | um throw away that PDF
    Would you permanently remove the document [contract-2022]? | ditch [deck-final.pptx]
    we're done with the [survey] file, toss it | rm [trace.log] | shred [the NDA] document | I want [budget.csv] gone
    scrap my latest upload | take [the brief] out of the knowledge base | zap the duplicate file [spec copy.pdf]
    can u drop [mock.png] from my uploads | [the launch plan] doc is outdated, destroy it | lose the [retro] file
    discard [minutes.txt] | clear [export.json] out of my documents | morning, axe the file [old-logo.svg]
    legal says we can't keep [customers.csv], delete | un-upload [resume.pdf] | chuck the [research] PDF
    that document can go in the trash | no need to store [agenda.docx] any more | scrub [passwords.txt] from storage
    remvoe teh file [q1.xlsx] | blow away [test.pdf] | expunge the uploaded [interview transcript]
    stop keeping the [vendor] doc, erase it | dump the file called [misc.md]
    get [the old handbook] deleted from my files`,
  search_conversations: `
    didn't we chat about [the price rise] last week | I mentioned [a vendor] to you once, find that
    what was it you told me about [the outage] | go back through our chats for [OKRs]
    when did I last bring up [hiring] with you | what did we discuss about [pricing]
    when did I ask you about [the launch] | find where we talked about [hiring]
    did I mention [the vendor] to you before | look through our chat for [deadlines]
    what did I tell you about [Acme] | search my chat history for [budget] | we spoke about [SSO] last week, find it
    what was your answer about [retention] | have we talked about [churn] | find my earlier message on [the roadmap]
    recall our conversation about [metrics] | what we said before about [exports]
    in a past chat I brought up [refunds], where | look back at what you told me on [milestones]
    search previous sessions for [onboarding] | didn't we cover [the redesign] already
    you told me something about [renewals] a while ago, what was it | didn't I ask about [the API] yesterday
    where in our chats did [Acme] come up | what did we conclude about [the beta] when we talked
    find the chat where I mentioned [Lisbon]
    didnt we chat about [seat pricing] | what was it I told you re [the vendor] | dig up our exchange on [OKRs]
    serach our chats for [Berlin] | you said something about [churn], what was it | when did I bring up [the reorg]
    scroll back to where we covered [SLAs] | we have spoken before about [budget]?
    um find the bit where I mentioned [the pilot] | my memory is going, could you find what we said on [discounts]
    past chats re [hiring plan] | have I asked you about [NPS] before | your earlier answer on [quotas]
    where did you and I land on [naming] | grep our messages for [Globex] | did [the offsite] ever come up between us
    jog my memory on our [roadmap] chat | what were my words to you about [scope] | old convo about [trials]
    trawl our back and forth for [migration] | last time we touched on [security] | did I ever mention [Lisbon] to you`,
  get_conversation_history: `
    what were we just on about | play back our last few exchanges | what have I asked you today | print this chat
    remind me what I said a minute ago | our messages so far | what did I just say | what were we talking about
    show my previous messages | scroll back | what did I ask you earlier | replay our chat | show the transcript
    what was my last question | recap our conversation | what have we said so far | last ten messages
    repeat what you said | what was your last reply | let me see our earlier exchange | conversation log
    what I asked you before | go over this conversation | read back our chat | say that again
    I lost my place, what were we doing | show me what I've asked today | pull up our last conversation
    what did you tell me a minute ago | message history | our recent back and forth
    scroll back a bit | last few msgs | chat histroy | replay our exchange | where were we
    read back my last question | what I wrote to you before | um what were we just saying
    I got pulled away, could you show our latest messages | transcript pls | previous ten messages
    lost the thread, what did I ask | show this convo | rewind our chat for me | what have I been asking you
    print the last three turns | how did this conversation go so far | my latest prompts
    repeat what we just went over`,
};
