using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text;

namespace CodeRules.Reports;

/// <summary>Builds XML from interpolated strings. A string in a hole is always escaped, so no text can become markup.</summary>
internal sealed class Xml
{
    private readonly ArrayBufferWriter<byte> _text = new();

    public ReadOnlySpan<byte> Utf8 => _text.WrittenSpan;

    /// <summary>Adds markup, whose attributes stand in single quotes here and in double quotes in the file.</summary>
    public Xml Add([InterpolatedStringHandlerArgument("")] Markup _) => this;

    /// <summary>Writes what it holds, and starts afresh.</summary>
    public void MoveTo(Stream stream)
    {
        stream.Write(Utf8);
        _text.ResetWrittenCount();
    }

    [InterpolatedStringHandler]
    public readonly struct Markup
    {
        private readonly ArrayBufferWriter<byte> _text;

        public Markup(int literalLength, int formattedCount, Xml target) => _text = target._text;

        public void AppendLiteral(string markup) => Append(markup).Replace((byte)'\'', (byte)'"');

        public void AppendFormatted(string? text) => Append(SecurityElement.Escape(text ?? ""));

        public void AppendFormatted(long number)
        {
            number.TryFormat(_text.GetSpan(20), out var length, provider: CultureInfo.InvariantCulture);
            _text.Advance(length);
        }

        public void AppendFormatted(Xml inner) => _text.Write(inner.Utf8);

        private Span<byte> Append(string text)
        {
            var room = _text.GetSpan(3 * text.Length);
            var length = Encoding.UTF8.GetBytes(text, room);
            _text.Advance(length);
            return room[..length];
        }
    }
}
