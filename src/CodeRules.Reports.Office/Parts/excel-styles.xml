<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <numFmts count="7">
    <numFmt numFmtId="164" formatCode="0.0"/>
    <numFmt numFmtId="165" formatCode="0.000"/>
    <numFmt numFmtId="166" formatCode="0.0000"/>
    <numFmt numFmtId="167" formatCode="0.00000"/>
    <numFmt numFmtId="168" formatCode="0.000E+00"/>
    <numFmt numFmtId="169" formatCode="[&gt;=1.001]0.000;[&gt;1]0.000000000;0.000"/>
    <numFmt numFmtId="170" formatCode="&quot;changed&quot;;;"/>
  </numFmts>
  <fonts count="7">
    <font><sz val="10"/><color rgb="FF1F2933"/><name val="Arial"/></font>
    <font><b/><sz val="14"/><color rgb="FF1F2933"/><name val="Arial"/></font>
    <font><b/><sz val="10"/><color rgb="FF1F2933"/><name val="Arial"/></font>
    <font><sz val="9"/><color rgb="FF52606D"/><name val="Arial"/></font>
    <font><b/><sz val="10"/><color rgb="FFA8291D"/><name val="Arial"/></font>
    <font><b/><sz val="12"/><color rgb="FF1F2933"/><name val="Arial"/></font>
    <font><b/><sz val="10"/><color rgb="FF1F4E85"/><name val="Arial"/></font>
  </fonts>
  <fills count="4">
    <fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="gray125"/></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFFFF6D6"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFE8ECF1"/></patternFill></fill>
  </fills>
  <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
  <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
  <cellXfs count="20">
    <xf numFmtId="0" fontId="0" fillId="0"/>
    <xf numFmtId="0" fontId="0" fillId="0" quotePrefix="1" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="1" fillId="0" quotePrefix="1" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="2" fillId="3" quotePrefix="1" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="6" fillId="0" quotePrefix="1" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="3" fillId="0" quotePrefix="1" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="4" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="5" fillId="3" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="170" fontId="4" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="left" indent="1" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="0" fontId="0" fillId="2" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="0" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="1"/></xf>
    <xf numFmtId="169" fontId="2" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="1" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="164" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="2" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="165" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="166" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="167" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
    <xf numFmtId="168" fontId="0" fillId="0" applyNumberFormat="1" applyAlignment="1"><alignment horizontal="right" vertical="top" wrapText="0"/></xf>
  </cellXfs>
  <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
  <dxfs count="3">
    <dxf><font><color rgb="FF1D6B45"/></font><fill><patternFill><bgColor rgb="FFD5EDDE"/></patternFill></fill></dxf>
    <dxf><font><color rgb="FFA8291D"/></font><fill><patternFill><bgColor rgb="FFF8D9D4"/></patternFill></fill></dxf>
    <dxf><font><color rgb="FF5B3A9B"/></font><fill><patternFill><bgColor rgb="FFE4DAF5"/></patternFill></fill></dxf>
  </dxfs>
</styleSheet>
