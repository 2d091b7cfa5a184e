using CodeRules.Reports.Model;

namespace CodeRules.Reports.Word;

/// <summary>Writes formulas as Office Math, which Word and LibreOffice both edit as equations.</summary>
internal sealed class Equations(Xml xml)
{
    private Tone _tone;
    private bool _isResult;

    /// <summary>Writes one row as a displayed equation.</summary>
    public void Write(Symbol? lead, MathNode row, Tone tone)
    {
        _tone = tone;
        xml.Add($"<m:oMathPara><m:oMathParaPr><m:jc m:val='left'/></m:oMathParaPr><m:oMath>");
        if (lead is not null)
        {
            Write(lead);
        }
        else if (First(row) is Token { Kind: TokenKind.Relation or TokenKind.Operator })
        {
            // LibreOffice shows an error mark for a sign with nothing before it.
            Text("\u200B");
        }

        Write(row);
        xml.Add($"</m:oMath></m:oMathPara>");
    }

    private static MathNode First(MathNode node) => node is Row { Items: [var first, ..] } ? First(first) : node;

    private void Write(MathNode node)
    {
        switch (node)
        {
            case Token token:
                Write(token);
                break;
            case Row row:
                foreach (var item in row.Items)
                {
                    Write(item);
                }

                break;
            case Symbol symbol:
                Write(symbol.Shape, null);
                break;
            case Power { Base: Symbol { Shape.Subscript.Length: > 0 } symbol } power:
                Write(symbol.Shape, power.Exponent);
                break;
            case Power power:
                xml.Add($"<m:sSup>");
                Argument("e", power.Base);
                Argument("sup", power.Exponent).Add($"</m:sSup>");
                break;
            case Fenced fenced:
                xml.Add($"<m:d><m:dPr><m:begChr m:val='{fenced.Open}'/><m:endChr m:val='{fenced.Close}'/></m:dPr>");
                Argument("e", fenced.Body).Add($"</m:d>");
                break;
            case Fraction fraction:
                xml.Add($"<m:f>");
                Argument("num", fraction.Numerator);
                Argument("den", fraction.Denominator).Add($"</m:f>");
                break;
            case Root root:
                xml.Add($"<m:rad><m:radPr><m:degHide m:val='1'/></m:radPr><m:deg/>");
                Argument("e", root.Body).Add($"</m:rad>");
                break;
            case Result result:
                _isResult = true;
                Write(result.Body);
                _isResult = false;
                break;
        }
    }

    private Xml Argument(string element, MathNode body)
    {
        xml.Add($"<m:{element}>");
        Write(body);
        return xml.Add($"</m:{element}>");
    }

    private void Write(Token token)
    {
        switch (token.Kind)
        {
            case TokenKind.Space:
                Text("\u2009");
                break;
            case TokenKind.Gap:
                Text("\u2003");
                break;
            case TokenKind.Connective:
                Text($" {token.Text} ");
                break;
            case TokenKind.Separator:
                Text(token.Text + " ");
                break;

            // As mathematics, a decimal comma would be spaced as a list's, and LibreOffice would take a slash or a caret for its own markup.
            case TokenKind.Number or TokenKind.Operator or TokenKind.Relation or TokenKind.Sign or TokenKind.Constant
                when !_isResult && token.Text.AsSpan().IndexOfAny(",/^") < 0:
                Math(token.Text);
                break;
            default:
                Text(token.Text);
                break;
        }
    }

    private void Write(SymbolText shape, MathNode? exponent)
    {
        if (shape.Subscript.Length == 0)
        {
            WriteBase(shape);
            return;
        }

        var element = exponent is null ? "sSub" : "sSubSup";
        xml.Add($"<m:{element}><m:e>");
        WriteBase(shape);
        xml.Add($"</m:e><m:sub>");
        Text(shape.Subscript);
        xml.Add($"</m:sub>");
        (exponent is null ? xml : Argument("sup", exponent)).Add($"</m:{element}>");
    }

    private void WriteBase(SymbolText shape)
    {
        if (shape.HasBar)
        {
            xml.Add($"<m:bar><m:barPr><m:pos m:val='top'/></m:barPr><m:e>");
            WriteBase(shape with { HasBar = false });
            xml.Add($"</m:e></m:bar>");
        }
        else if (!shape.IsWord && shape.Base is [var letter] && char.IsLetter(letter))
        {
            Math(shape.Base);
        }
        else
        {
            Text(shape.Base, isItalic: !shape.IsWord);
        }
    }

    private void Math(string text) => xml.Add($"<m:r><w:rPr><w:rFonts w:ascii='Cambria Math' w:hAnsi='Cambria Math'/></w:rPr><m:t>{text}</m:t></m:r>");

    /// <summary>Text that is never read as mathematics. LibreOffice ends it at a straight quotation mark, so that becomes a curly one.</summary>
    private void Text(string text, bool isItalic = false)
    {
        xml.Add($"<m:r><m:rPr><m:nor/></m:rPr><w:rPr><w:rFonts w:ascii='Cambria Math' w:hAnsi='Cambria Math'/>");
        _ = (_isResult, isItalic) switch
        {
            (true, _) when _tone != Tone.Plain => xml.Add($"<w:b/><w:color w:val='{Runs.ColoursOf(_tone).Colour}'/>"),
            (true, _) => xml.Add($"<w:b/>"),
            (_, true) => xml.Add($"<w:i/>"),
            _ => xml,
        };
        xml.Add($"</w:rPr><m:t xml:space='preserve'>{text.Replace('"', '”')}</m:t></m:r>");
    }
}
