<?xml version="1.0" encoding="UTF-8"?>
<!-- The Spectrum types have the names that Fuse gives them, so that a desktop offers both emulators. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-se280-state">
    <comment>se280 saved state</comment>
    <icon name="se280"/>
    <magic><match type="string" offset="0" value="SE280STA"/></magic>
  </mime-type>
  <mime-type type="application/x-se280-replay">
    <comment>se280 recording</comment>
    <icon name="se280"/>
    <glob pattern="*.replay"/>
    <magic><match type="string" offset="0" value="SE280REC"/></magic>
  </mime-type>
  <mime-type type="text/x-basic">
    <comment>BASIC program</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.bas"/>
  </mime-type>
  <mime-type type="application/x-spectrum-tap">
    <comment>ZX Spectrum TAP tape</comment>
    <glob pattern="*.tap"/>
  </mime-type>
  <mime-type type="application/x-spectrum-tzx">
    <comment>ZX Spectrum TZX tape</comment>
    <glob pattern="*.tzx"/>
    <magic><match type="string" offset="0" value="ZXTape!"/></magic>
  </mime-type>
  <mime-type type="application/x-spectrum-pzx">
    <comment>ZX Spectrum PZX tape</comment>
    <glob pattern="*.pzx"/>
    <magic><match type="string" offset="0" value="PZXT"/></magic>
  </mime-type>
  <mime-type type="audio/x-spectrum-csw">
    <comment>ZX Spectrum CSW tape</comment>
    <glob pattern="*.csw"/>
    <magic><match type="string" offset="0" value="Compressed Square Wave"/></magic>
  </mime-type>
  <mime-type type="application/x-spectrum-sna">
    <comment>ZX Spectrum SNA snapshot</comment>
    <glob pattern="*.sna"/>
  </mime-type>
  <mime-type type="application/x-spectrum-z80">
    <comment>ZX Spectrum Z80 snapshot</comment>
    <glob pattern="*.z80"/>
  </mime-type>
  <mime-type type="application/x-spectrum-szx">
    <comment>ZX Spectrum SZX snapshot</comment>
    <glob pattern="*.szx"/>
    <magic><match type="string" offset="0" value="ZXST"/></magic>
  </mime-type>
  <mime-type type="application/x-spectrum-rzx">
    <comment>ZX Spectrum input recording</comment>
    <glob pattern="*.rzx"/>
    <magic><match type="string" offset="0" value="RZX!"/></magic>
  </mime-type>
  <mime-type type="application/x-spectrum-trd">
    <comment>TR-DOS disk image</comment>
    <glob pattern="*.trd"/>
  </mime-type>
  <mime-type type="application/x-spectrum-scl">
    <comment>TR-DOS file archive</comment>
    <glob pattern="*.scl"/>
  </mime-type>
  <mime-type type="application/x-spectrum-dsk">
    <comment>ZX Spectrum +3 disk image</comment>
    <glob pattern="*.dsk"/>
  </mime-type>
</mime-info>
