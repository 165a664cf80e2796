<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>Cuescribe</name>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/library.py" />
      <source>{name} is not a folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/library.py" />
      <source>This transcript has no text yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/library.py" />
      <source>{name} is not in the library.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/library.py" />
      <source>{name} has more than {limit:,} documents; the rest are left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/library.py" />
      <source>Cannot read {name}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Listen for the terms and for the words on the slides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Put a term in place of a doubtful word that sounds like it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Learn from my corrections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Listen harder for the words on the current slide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Expect words that were just said or shown (cache model)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Expect the slides' sequences of words (n-gram counts)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Expect words that go with the subject in my library (PLSA)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Learn from related text in my library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>Switch between the topics of my library's folders</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/methods.py" />
      <source>There is no method called “{name}”. Use {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/private_database.py" />
      <source>{name} was saved by a newer version of Cuescribe. Update Cuescribe.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/private_database.py" />
      <source>{name} is damaged ({cause}). Delete it, and it is made anew.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/private_database.py" />
      <source>Cannot use {name}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/web.py" />
      <source>{address} is not a web address, such as https://example.org/w/api.php.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/web_requests.py" />
      <source>{host} is too busy to answer. Try the web search again later.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/web_requests.py" />
      <source>it passes queries on to {address}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/web_requests.py" />
      <source>its answer is too large</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/web_requests.py" />
      <source>The answer from {host} is not that of a wiki. A proxy or a Wi-Fi portal may want you to log in first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/adaptation/web_requests.py" />
      <source>Cannot search {host}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is a picture, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is a PDF document, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is an Office document or a ZIP archive, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is an Office document, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is an RTF document, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is a database or a project, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is a folder, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{path} does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>Cannot read {path}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is empty (0 bytes).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is a text document, not a recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is an encrypted dictation file. Remove its password in the recorder's software, then open it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is a damaged dictation file: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/decoding.py" />
      <source>{name} is a dictation file of an unknown kind: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/media.py" />
      <source>{name} is not a recording in a known format, or is damaged ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/media.py" />
      <source>{name} is a video without sound: it has no audio track.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/media.py" />
      <source>{name} is not a recording: it has no audio track.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/media.py" />
      <source>{name} holds no sound that can be decoded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/output.py" />
      <source>There is no sound: the PortAudio library is not installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/output.py" />
      <source>“{device}” is unplugged. Plug it in, or choose Playback &gt; Output device.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/output.py" />
      <source>Your sound device is unplugged. Plug it in, or choose Playback &gt; Output device.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/output.py" />
      <source>There is no sound device to play on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/output.py" />
      <source>“{device}” cannot play. Another program may be using it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/output.py" />
      <source>Paused, because the sound device changed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/player.py" />
      <source>Playback failed: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/player.py" />
      <source>The sound device stopped working, or was unplugged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>{name} is damaged at {times} and later: the sound there is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>{name} is damaged at {times}: the sound there is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>{name} cannot be decoded: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>{name} is empty: it holds no sound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>{name} is too long ({length}): the limit is {hours} hours. Split it into parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>it needs {needed} and {free} is free</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>The disk has no room to decode {name} into {folder} ({cause}). Free some space, or set CUESCRIBE_HOME to another disk.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/audio/timeline.py" />
      <source>Cannot decode {path} into {folder}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/microphone.py" />
      <source>“{device}” was unplugged, or stopped working.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/microphone.py" />
      <source>“{device}” cannot record. Another program may be using it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/microphone.py" />
      <source>Recording failed: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/microphone.py" />
      <source>The chosen microphone is not plugged in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/microphone.py" />
      <source>There is no microphone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/recorder.py" />
      <source>{name} exists already. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/recorder.py" />
      <source>A dictation can last {hours} hours. Stop it, and begin another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/recorder.py" />
      <source>The disk that holds {folder} is full. Free some space.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/dictation/recorder.py" />
      <source>Cannot write {path}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/archives.py" />
      <source>{name} has {count} parts inside; the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/archives.py" />
      <source>{name} unpacks to {size}; the limit is {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/archives.py" />
      <source>{name} is damaged or incomplete ({cause}). Save or copy it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/archives.py" />
      <source>{name} is in the format of Office 2003 or earlier. Save it in the current format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/archives.py" />
      <source>{name} is protected by a password. Save a copy without one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/ass.py" />
      <source>ASS has no times beyond 10 hours. Use SRT or WebVTT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/ass.py" />
      <source>The subtitle at line {line} is broken, so it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/cues.py" />
      <source>The subtitle at line {line} has no readable times (“{text}”), so it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/cues.py" />
      <source>The subtitle at line {line} ends before it starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/__init__.py" />
      <source>{name} is {size}; a deck may be {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/__init__.py" />
      <source>{name} is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/__init__.py" />
      <source>it does not begin as such a file does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/__init__.py" />
      <source>{name} is not a deck or a handout. Save it as PPTX, PDF, ODP, DOCX or text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/__init__.py" />
      <source>{name} has no slides and no text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/__init__.py" />
      <source>{name} has no text. If its pages are pictures or scans, add the deck that they were made from, or recognise their text with an OCR program first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/__init__.py" />
      <source>{name} has more than {limit:,} characters. Split it into parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/legacy.py" />
      <source>{name} is in an old format, which needs LibreOffice. Save it as {format}, or install LibreOffice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/legacy.py" />
      <source>LibreOffice cannot open {name}. It may be damaged or have a password. Save it as {format} and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/legacy.py" />
      <source>LibreOffice took too long over {name}. Save it as {format} and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/legacy.py" />
      <source>it holds neither slides nor a document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/pages.py" />
      <source>{name} has {count:,} pages; a deck may have {limit:,}. Split it into parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/decks/pdf.py" />
      <source>its pages cannot be found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/delimited.py" />
      <source>A quotation mark at line {line} is not closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/eaf.py" />
      <source>The annotation at line {line} has no readable times, so it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/eaf.py" />
      <source>It has a DOCTYPE, which ELAN never writes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/eaf.py" />
      <source>It is not the XML that ELAN writes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/eaf.py" />
      <source>The XML is broken at line {line}, so text may be missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/json_format.py" />
      <source>The JSON is broken at line {line}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/json_format.py" />
      <source>The JSON is nested too deeply.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/json_format.py" />
      <source>It has no list of “segments”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/json_format.py" />
      <source>The time or text of segment {number}, at line {line}, is missing or unreadable, so it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>{name} is a PDF document. Save its text as Word or plain text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>{name} is an RTF document. Save it as Word or plain text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>{name} is a binary Praat file. Save it from Praat as a text file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>{name} is {size}; a transcript may be {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>It is an archive, but no Word document or Excel workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>It has nothing in the form of {format}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>{name} is not a transcript. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/opening.py" />
      <source>Further broken entries: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>Start: [00:12:05]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>Start and end: [00:12:05 - 00:12:31]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>For NVivo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>For MAXQDA</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>For ATLAS.ti</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>For f4: #00:12:31-4#</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>By the language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>English</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>English, broadcast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>Japanese</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/options.py" />
      <source>Japanese, film</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/otr.py" />
      <source>It has no “text”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/plain.py" />
      <source>The time at line {line} is unreadable, so it stays text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/preparing.py" />
      <source>Segments that the shift would take before zero start at zero: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/rows.py" />
      <source>{name} is larger than {limit}, the limit for such a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/rows.py" />
      <source>{name}, line {line}: a quotation mark is never closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/rows.py" />
      <source>{name} has more than {limit:,} lines, the limit for such a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/rows.py" />
      <source>{name} is not a list. Save it as text, CSV or XLSX.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/rttm.py" />
      <source>The turn at line {line} has no readable start, length and speaker, so it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/rttm.py" />
      <source>It describes several recordings ({one}, {other}), and one is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/slide_times.py" />
      <source>{name}, line {line} is left out: it needs a time and a slide number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/slide_times.py" />
      <source>{name}, line {line} is left out: the slides go from 1 to {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/slide_times.py" />
      <source>{name} has no times of these slides. Write lines such as “00:01:30 2”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/slide_times.py" />
      <source>{name} has two columns of plain numbers. Give them the headings “Time” and “Slide”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/subtitles.py" />
      <source>Lines that were not found in the recording are left out of the subtitles ({count}): {lines}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/subtitles.py" />
      <source>The text has no times, so the subtitles just follow each other. Align it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/subtitles.py" />
      <source>The speech is too fast for {speed:g} characters a second in {count} of {total} subtitles: {times}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/tables.py" />
      <source>It has no header that names the columns start, end, speaker and text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/tables.py" />
      <source>The row at line {line} has no readable time (“{text}”), so it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/tables.py" />
      <source>The row at line {line} has no text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/term_lists.py" />
      <source>That makes {count:,} terms; a project may have {limit:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/term_lists.py" />
      <source>Cannot write {name}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/term_lists.py" />
      <source>{name}, line {line} is left out: it is too long for a term.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/term_lists.py" />
      <source>{name}, line {line} is left out: it has a reading but no term.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/term_lists.py" />
      <source>{name} has no terms. Put one on each line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/term_lists.py" />
      <source>{name}: only the first column was read. If another holds readings, give the columns the headings “Term” and “Sounds like”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/textgrid.py" />
      <source>The interval at line {line} has no readable times, so it is left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/textgrid.py" />
      <source>The file breaks off after line {line}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/tiers.py" />
      <source>These tiers are not speech, so they are left out: {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Word document</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Web page with the audio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>SubRip subtitles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>WebVTT subtitles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>ASS subtitles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Excel workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>CSV table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>TSV table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>JSON with word times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>oTranscribe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Praat TextGrid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>ELAN annotations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Speaker turns (RTTM)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>The name {name} gives no known format. End it in {suffixes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Cannot write {name}: its folder does not exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Cannot write {name}: it is a folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Writing {name} would replace the file being read. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/transcripts.py" />
      <source>Cuescribe cannot read it as {format}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/web_page.py" />
      <source>The page holds no recording and will ask for one. Name it with --audio to include it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/web_page.py" />
      <source>Speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/web_page.py" />
      <source>Click a word to play from there. Esc plays and pauses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/web_page.py" />
      <source>Choose the recording:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/formats/web_page.py" />
      <source>{name} is too long for a web page: the limit is {hours} hours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/pedals/usb.py" />
      <source>Cuescribe has no right to read {names}. An administrator can grant it by running the command below once. Then unplug the pedal and plug it in again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/pedals/usb.py" />
      <source>Cuescribe cannot open {names}. Close other transcription programs, and allow Cuescribe under System Settings, Privacy &amp; Security, Input Monitoring.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/pedals/usb.py" />
      <source>Cuescribe cannot open {names}. Close other transcription programs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/pedals/usb.py" />
      <source>USB pedals cannot be used: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/conversions.py" />
      <source>The recogniser wrote “{text}”, which is read the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/conversions.py" />
      <source>The term “{text}” is read the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/dictionary.py" />
      <source>The personal dictionary {path} is larger than {limit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/fillers.py" />
      <source>“{word}” is a filler.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/fillers.py" />
      <source>Remove it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Marks for unclear speech</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Fillers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Doubled particles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Doubled words</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Unclosed brackets and quotes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Mixed full and half width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>One term spelled two ways</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>English spelling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Verbs that lack ら</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Mixed です・ます and である</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Likely wrong conversions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Text that differs from the speech</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/findings.py" />
      <source>Speech that has no text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/japanese.py" />
      <source>“{word}” lacks ら: “{right}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/japanese.py" />
      <source>“{text}” is in half-width kana.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/japanese.py" />
      <source>“{text}” is in full width; elsewhere the transcript has half width.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/japanese.py" />
      <source>“{text}” is in half width; elsewhere the transcript has full width.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/japanese.py" />
      <source>“{text}” is polite; this speaker's other sentences are in である style.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/japanese.py" />
      <source>“{text}” is plain; this speaker's other sentences are in です・ます style.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/marks.py" />
      <source>Speech is still marked as unclear here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/marks.py" />
      <source>{sign} is never closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/marks.py" />
      <source>{sign} closes nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/proofreader.py" />
      <source>“{text}” is also written “{other}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/repeats.py" />
      <source>“{word}” is doubled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/repeats.py" />
      <source>Two particles stand together: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/speech.py" />
      <source>The recogniser heard “{text}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/speech.py" />
      <source>The recogniser did not hear this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/speech.py" />
      <source>Speech at {time} has no text: “{text}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/speech.py" />
      <source>Speech at {time} has no text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/spelling.py" />
      <source>“{word}” is not in the dictionary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/proofing/spelling.py" />
      <source>“{word}” is in the dictionary only with a capital.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/recognition/run.py" />
      <source>Listening again with the new words</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/recognition/survey.py" />
      <source>Voice detection failed: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/recording.py" />
      <source>Finding speakers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/abbreviations.py" />
      <source>The limit is {count} abbreviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/abbreviations.py" />
      <source>Line {line} needs a short form, an equals sign and the full text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/abbreviations.py" />
      <source>Line {line}: a short form is one word of up to {longest} characters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/abbreviations.py" />
      <source>Line {line}: “{short}” already stands for something else.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Western (Windows-1252)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Japanese (Shift-JIS)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Japanese (EUC-JP)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Cyrillic (Windows-1251)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Simplified Chinese (GB 18030)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Traditional Chinese (Big5)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Korean (Windows-949)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Central European (Windows-1250)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Greek (Windows-1253)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>Western (Mac OS Roman)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>The encoding of {name} is ambiguous: it could be {readings}. Save it as UTF-8, or name its encoding with --encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>{name} is not {encoding} throughout: line {line} has a byte that is not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>{encoding} is not an encoding. Try utf-8, cp932, euc_jp or cp1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>{name} is not text in a known encoding. Save it as UTF-8 and try again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/text/encodings.py" />
      <source>{name} is UTF-8, but line {line} has a byte that is not. Retype that line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Bookmark at {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Note for {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Bookmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Bookmark at {time} removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Bookmark set at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>The bookmark at {time} has a note: {note}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>&amp;Remove it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>There are no bookmarks yet. {key} sets one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Bookmarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>Text there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>&amp;Go there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>&amp;Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/bookmarks.py" />
      <source>&amp;Note…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/correcting.py" />
      <source>First correct a word that was misheard.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/correcting.py" />
      <source>Other places where “{term}” may belong: {count}. {key} lists them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/correcting.py" />
      <source>Nothing else sounds like “{term}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/correcting.py" />
      <source>Make this correction elsewhere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/correcting.py" />
      <source>Places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/correcting.py" />
      <source>The ticked places become “{term}”. Space ticks or unticks one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/correcting.py" />
      <source>&amp;Listen to this place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dialogs.py" />
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dialogs.py" />
      <source>OK</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dialogs.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dialogs.py" />
      <source>Keys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dialogs.py" />
      <source>Change &amp;keys…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>The dictation is in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>The microphone is on. Pause the dictation to listen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Pause or resume the dictation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Stop the dictation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Pause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Resume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Pause the &amp;dictation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Resume the &amp;dictation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>{problem} The dictation is paused, and what was recorded is kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Starting {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>Paused {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_bar.py" />
      <source>● Recording {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>Microphone level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>The microphone gives no sound. It may be muted, or barred in the privacy settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>Record a dictation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>&amp;Record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>&amp;Microphone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>Level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>Speak, and the bar should pass the middle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>Dictation {when}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>Folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>&amp;Browse…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>&amp;Folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/dictation_dialog.py" />
      <source>&amp;Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/editing.py" />
      <source>This segment is still empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/editing.py" />
      <source>Nothing else was heard here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/editing.py" />
      <source>No doubtful word after the cursor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/editing.py" />
      <source>No doubtful word before the cursor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/editor.py" />
      <source>Transcript</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/encoding_dialog.py" />
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/encoding_dialog.py" />
      <source>Preview</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/encoding_dialog.py" />
      <source>{name} can be read in several ways. Choose the one in which it looks right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/encoding_dialog.py" />
      <source>&amp;Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>{name} has no text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>Replace the text on the page with {name}? Undo brings it back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>&amp;Replace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>Reading {name}…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>Import a transcript</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>Transcripts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>Imported {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>{name} goes on after the recording ends. It may belong to another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>Exported to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/exchange.py" />
      <source>Show all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>Speakers’ &amp;names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>&amp;Join each speaker’s turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>&amp;Format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>T&amp;itle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>&amp;Timestamps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>&amp;Preset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>&amp;Characters a line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>&amp;Lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>Cha&amp;racters a second</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>L&amp;ongest, in seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_choices.py" />
      <source>&amp;Shift, in seconds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>Making the preview…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>Exporting…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>&amp;Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>Save &amp;as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>There is nothing to export yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/export_dialog.py" />
      <source>{name} exists already. Replace it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>Press the new key, or Backspace to cancel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>{key} is needed for typing. Press another key, or Backspace to cancel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>{key} opens the {menu} menu. Press another key, or Backspace to cancel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>Change keys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>&amp;Change…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>&amp;Add a key…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>&amp;No key</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>&amp;Reset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>Reset a&amp;ll</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>Start from the keys &amp;of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>&amp;Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>{key} already runs “{command}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>&amp;Use it for this command instead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>Now without a key: {commands}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/key_dialog.py" />
      <source>Return changes the selected command's key. Your own choices are in bold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/lesson.py" />
      <source>1 of 4. Press {play} to play the sample, a synthetic voice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/lesson.py" />
      <source>2 of 4. Type the first few words that you hear, and let the voice run ahead of you.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/lesson.py" />
      <source>3 of 4. Now press {replay}. The audio goes back to just before the word you need next.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/lesson.py" />
      <source>4 of 4. Move the cursor back into your text and press {replay}: it replays from there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/lesson.py" />
      <source>That is all there is to it. {take_word} takes the grey word, {new_segment} starts a segment, and {keys} lists every key. {open} opens a recording of your own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/lesson.py" />
      <source>Cannot copy the sample to {folder}: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Folders and transcripts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Documents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Topics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Add this &amp;transcript…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Re&amp;move</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>&amp;Read again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Reading the documents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>&amp;Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>What could not be read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Also search the &amp;web for text related to the slides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Documents and finished transcripts in these folders teach the recogniser the language of your subjects. Each subfolder is a topic. Their text stays on this computer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>A few words from each slide or script would go to {host}. You see every query first, and nothing is sent until you agree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Add a &amp;folder…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Add a folder to the library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Add this transcript</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/library_dialog.py" />
      <source>Topic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/listening.py" />
      <source>Time, up to {end}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/listening.py" />
      <source>Go to a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Open the sa&amp;mple</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Record a &amp;dictation…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Stop the dictatio&amp;n</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Recognise man&amp;y files…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Add s&amp;lides…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Load the slides' times from a &amp;file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Add &amp;terms…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Import a transcript…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Ali&amp;gn a script…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Save now</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Save &amp;as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Cu&amp;t</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Paste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Select &amp;all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Find…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Find ne&amp;xt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Find previous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>R&amp;eplace…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Searc&amp;h a folder's projects…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;New segment, or split here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Line break</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Join with the segment above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Start this segment at the playhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Insert the ti&amp;me</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Insert a mar&amp;k for unclear speech</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>A&amp;bbreviations…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Take the suggested &amp;word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Other words heard here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Next &amp;doubtful word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Pre&amp;vious doubtful word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Playback</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Replay from the cursor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Play or pause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Pla&amp;y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Pa&amp;use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Forward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Go to a time…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Move the &amp;cursor to the playhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Slower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>F&amp;aster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Normal sp&amp;eed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Quieter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Louder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>L&amp;oop this phrase</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Pause &amp;while typing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Remove &amp;noise and level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>S&amp;kip silences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Left, right or both c&amp;hannels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Output &amp;device…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Set or remove a book&amp;mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Bookmark with a note…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Ne&amp;xt bookmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Pre&amp;vious bookmark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Lis&amp;t the bookmarks…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Zoom the waveform &amp;in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Zoom the waveform out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Speakers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Name this segment's speaker…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Give this segment to the ne&amp;xt speaker</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Rename this speaker everywhere…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Merge this speaker with another…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Play a sample of this voice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>This speaker's next &amp;turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>This speaker's pre&amp;vious turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Find speakers again…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Import speakers from RTTM…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Download the neural voice model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Use a voice model from a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Remem&amp;ber this voice for later recordings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Remembered v&amp;oices…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Re&amp;view</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Show the &amp;checks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Next finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Previous finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Fix this finding…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Remove fillers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Underline while typing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Make my last c&amp;orrection elsewhere…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Next &amp;doubtful caption</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Pre&amp;vious doubtful caption</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Start this segment earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Start this segment &amp;later</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;End this segment earlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>End this segment l&amp;ater</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Shift the &amp;times…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Tools</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Switch between Type and Correct &amp;mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Stop or resume &amp;recognition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Recognise &amp;again…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Show the sli&amp;des</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Show the t&amp;erms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Li&amp;brary of your documents…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;How terms are learnt…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Go to the &amp;next slide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Go to the pre&amp;vious slide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>The ne&amp;xt slide starts here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Find a &amp;command…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Foot &amp;pedal…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Larger text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>Smaller &amp;text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Install a model from a folder…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Settings…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;Keys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/menus.py" />
      <source>&amp;About Cuescribe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/palette.py" />
      <source>Type part of a command's name, or a key</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/palette.py" />
      <source>Search the commands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/palette.py" />
      <source>Commands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/palette.py" />
      <source>Command</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/palette.py" />
      <source>Menu</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/palette.py" />
      <source>Find a command</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>&amp;Left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>&amp;Middle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>&amp;Right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>&amp;Fourth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Press and release the middle pedal, or the only one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Press and release the left pedal, or Return if there is none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Press and release the right pedal, or Return if there is none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Press and release the fourth pedal, or Return if there is none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Command for the administrator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Devices that cannot be opened</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>&amp;Copy the command</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Foot pedal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>While it is held down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>From one press to the next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>The pedal &amp;plays</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>&amp;Teach another pedal…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>F&amp;orget the taught pedal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>In use: {names}. Press a pedal to see which it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>No pedal is in use. Plug one in, or teach another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>Teach a pedal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedal_dialog.py" />
      <source>This pedal sends {key}, which is needed for typing. Use its maker's program to give it a key that you never press, such as F13.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedals.py" />
      <source>{name} is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedals.py" />
      <source>{name} was unplugged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedals.py" />
      <source>The pedal {name} is plugged in, but cannot be opened. {command} says what to do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/pedals.py" />
      <source>What to do…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Find the recording</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>&amp;Use it with this transcript</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Start a &amp;new transcript</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>&amp;Find the recording…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>The recording's folder is read-only, so the project is {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Close &amp;without saving</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Open a recording or a project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Recordings and projects ({patterns})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>All files (*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Cuescribe saves by itself as you type, to {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Save as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/project_files.py" />
      <source>Cuescribe project</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/settings_dialogs.py" />
      <source>Remove &amp;noise before recognising</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/side_pages.py" />
      <source>More</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/side_pages.py" />
      <source>Files that can be read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/side_pages.py" />
      <source>Further problems: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/side_panel.py" />
      <source>Side panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/side_panel.py" />
      <source>Close the side panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>Picture of the slide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>Text of the slide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>Slides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>No.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>Title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>Add the slides or handouts of this recording, and their names and terms will be recognised better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>{number} of {total} in {deck}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slide_view.py" />
      <source>Notes: {notes}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Play &amp;from this slide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>This slide &amp;starts at the playhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>&amp;Unpin this slide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Remove all &amp;pins…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Load the slides' &amp;times from a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>&amp;Remove this deck…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Play</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Starts here</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Add slides…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Reading {name}, {share:.0%}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Slides read from {name}: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>{name} has times after the end of the recording.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Times read from {name}: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Add slides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Load the slides' times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>There are no slides yet. Add them with {key}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Remove {name} and its pins from this project? The file stays.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Slide {number} starts at {time}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>This is the last slide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>This slide is not pinned.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>Remove all pins? The slides' times will be found from the speech alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>This slide has no time yet. {key} starts it at the playhead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>No slide starts after the playhead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/slides_panel.py" />
      <source>No slide starts before the playhead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>Clean-up is off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>Clean-up is on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>Silences are played.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>Silences are skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>The sound goes on while you type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>The sound pauses while you type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>The system's default ({device})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>The system's default</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>{problem} You can still edit the text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>Choose a device…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>This recording has only one channel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>The loop is off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>Looping {start} to {end}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>Output device</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>&amp;Play through</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/sound.py" />
      <source>If the device is unplugged, playback pauses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/status.py" />
      <source>{key} rewinds to {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/status.py" />
      <source>{key} replays from {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/teaching.py" />
      <source>How terms are learnt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/teaching.py" />
      <source>Those that start switched off did not help in our measurements, and take time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/teaching.py" />
      <source>Search the &amp;web for related text…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/teaching.py" />
      <source>Searching the web: {done} of {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/teaching.py" />
      <source>Pages found on the web: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/term_completion.py" />
      <source>Suggested term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/term_table.py" />
      <source>Term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/term_table.py" />
      <source>Sounds like</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>New term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>Terms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>Terms: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>&amp;Delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>&amp;Paste a list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>&amp;Add terms from a file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>&amp;Save as CSV…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>Add terms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>New terms: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>Terms deleted: {count}. {key} brings them back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>The clipboard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>Saved {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/terms_panel.py" />
      <source>Save the terms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Both channels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Left channel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Right channel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Play or pause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Clean-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Remove noise and level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Type mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Correct</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Correct mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>No silences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>A blank page, with the next words on offer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>The draft fills in as it is recognised</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/transport.py" />
      <source>Speed {speed}×</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/typing_aids.py" />
      <source>The mark must be in brackets, or be a row of signs such as ●● or ???.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/typing_aids.py" />
      <source>Abbreviations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/typing_aids.py" />
      <source>btw = by the way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/typing_aids.py" />
      <source>One a line: the short form, an equals sign, the full text. It expands at the next space or punctuation mark, and {undo} takes that back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/typing_aids.py" />
      <source>&amp;Mark for unclear speech</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/typing_aids.py" />
      <source>{time} in the mark stands for the time, as in [inaudible {time}].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/web_consent.py" />
      <source>Queries to send</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/web_consent.py" />
      <source>&amp;Send ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/web_consent.py" />
      <source>Search the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/web_consent.py" />
      <source>These queries would be sent to {host}, which also sees your network address. No audio and no other text is sent. Press Space to strike out a query.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/web_consent.py" />
      <source>Strike out or restore &amp;all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/welcome.py" />
      <source>Or drop a recording here. It never leaves this computer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/welcome.py" />
      <source>&amp;Open a recording…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/welcome.py" />
      <source>Try the s&amp;ample (1 minute)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/welcome.py" />
      <source>Recent projects</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../desktop/cuescribe/ui/welcome.py" />
      <source>Listen and type. {key} replays the audio from the word at your cursor.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
