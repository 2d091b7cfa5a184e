using System.Globalization;
using CodeRules.Reports.Model;

namespace CodeRules.Reports.Json;

/// <summary>Writes JSON to a <see cref="TextWriter"/>, so that an add-in on .NET Framework needs no JSON library that could clash with its host's.</summary>
internal sealed class JsonText(TextWriter writer)
{
    private bool _follows;

    public JsonText Open(char bracket)
    {
        Next();
        writer.Write(bracket);
        _follows = false;
        return this;
    }

    public JsonText Close(char bracket)
    {
        writer.Write(bracket);
        _follows = true;
        return this;
    }

    /// <summary>Puts what comes next on a line of its own.</summary>
    public JsonText Line(string indent)
    {
        writer.Write(_follows ? ",\n" : "\n");
        writer.Write(indent);
        _follows = false;
        return this;
    }

    public JsonText Name(string name)
    {
        Text(name);
        writer.Write(": ");
        _follows = false;
        return this;
    }

    /// <summary>Writes a property unless its text is null.</summary>
    public JsonText Optional(string name, string? text) => text is null ? this : Name(name).Text(text);

    public JsonText Flag(bool flag) => Raw(flag ? "true" : "false");

    /// <summary>Writes a size in a unit with the fewest digits that give the size again, so that 350 mm is not 350.00000000000006.</summary>
    public JsonText Number(double? size, double unit = 1)
    {
        if (size / unit is not { } number || !(Math.Abs(number) <= double.MaxValue))
        {
            return Raw("null");
        }

        var text = number.ToString("G15", CultureInfo.InvariantCulture);
        var isExact = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var read) && read * unit == size;
        return Raw(isExact ? text : number.ToString("R", CultureInfo.InvariantCulture));
    }

    public JsonText Text(string? text)
    {
        if (text is null)
        {
            return Raw("null");
        }

        Raw("\"");
        var done = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var isBroken = Characters.IsBrokenSurrogate(text, i);
            if (isBroken || text[i] is '"' or '\\' or '\u2028' or '\u2029' || char.IsControl(text[i]))
            {
                writer.Write(text.Substring(done, i - done));
                writer.Write(text[i] is '"' or '\\' ? "\\" + text[i] : "\\u" + Characters.Hex(isBroken ? '\uFFFD' : text[i]));
                done = i + 1;
            }
        }

        writer.Write(text.Substring(done));
        return Close('"');
    }

    public JsonText Raw(string text)
    {
        Next();
        writer.Write(text);
        _follows = true;
        return this;
    }

    private void Next()
    {
        if (_follows)
        {
            writer.Write(", ");
        }
    }
}
