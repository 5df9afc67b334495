<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>games.riddle_isle.RiddleIsle</id>
  <name>Riddle Isle</name>
  <name xml:lang="zh-CN">谜之岛</name>
  <summary>Solve the islands' riddles, mend an aeroplane and fly</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT OR Apache-2.0</project_license>
  <description>
    <p>
      You wake beside a wrecked aeroplane. Mend it, and fly through the well to a far sea of five islands,
      whose four lighthouses are dark. Land, explore, and solve the riddles that light the way home.
    </p>
    <ul>
      <li>72 boards of four kinds, whose rules you find out by playing, endless new ones, and an editor</li>
      <li>Twelve riddles of the land, and ten islanders whose mail you carry</li>
      <li>Seven time trials, courses of your own, your friends' ghosts, and an endless sky run</li>
      <li>A hangar that flies your own OBJ, glTF and STL models</li>
    </ul>
    <p>It needs a graphics driver with OpenGL 4.5.</p>
  </description>
  <screenshots>
    <screenshot type="default">
      <caption>The five islands of the far sea</caption>
      <image>@FILES@/docs/pictures/far-sea.jpg</image>
    </screenshot>
    <screenshot>
      <caption>The lake and the great tree of Terraces</caption>
      <image>@FILES@/docs/pictures/terraces.jpg</image>
    </screenshot>
    <screenshot>
      <caption>The obelisks of the buried stair</caption>
      <image>@FILES@/docs/pictures/dunes.jpg</image>
    </screenshot>
    <screenshot>
      <caption>A board of coloured glass</caption>
      <image>@FILES@/docs/pictures/board-glass.jpg</image>
    </screenshot>
    <screenshot>
      <caption>Flying through a ring</caption>
      <image>@FILES@/docs/pictures/flight.jpg</image>
    </screenshot>
  </screenshots>
  <launchable type="desktop-id">riddle-isle.desktop</launchable>
  <provides>
    <binary>riddle-isle</binary>
  </provides>
  <supports>
    <control>keyboard</control>
    <control>pointing</control>
    <control>gamepad</control>
  </supports>
  <languages>
    <lang>en</lang>
    <lang>zh_CN</lang>
  </languages>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2027-01-02"/>
    <release version="0.1.0" date="2026-12-24"/>
  </releases>
</component>
