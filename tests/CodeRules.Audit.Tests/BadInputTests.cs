using System.Text;
using System.Text.Json.Nodes;

namespace CodeRules.Audit;

public class BadInputTests
{
    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("check: a/b", "line 1 is not valid JSON")]
    [InlineData("[1]", "This is no trace")]
    [InlineData("""{"schema": "coderules.results/1", "results": []}""", "its schema is 'coderules.results/1'")]
    [InlineData("""{"calculations": [7], "schema": "coderules.trace/2"}""", "newer than this version reads")]
    [InlineData("""{"schema": "coderules.trace/1"}""", "no list of 'calculations'")]
    [InlineData("""{"schema": "coderules.trace/1", "calculations": [], "calculations": []}""", "'calculations' twice")]
    [InlineData("""{"schema": "coderules.trace/1", "calculations": []} {}""", "not valid JSON")]
    [InlineData("""{"schema": "coderules.trace/1", "calculations": [{"id": "a", """, "truncated")]
    [InlineData("""{"schema": "coderules.trace/1", "calculations": [{"id": "a"}]}""", "Calculation 1 of the trace cannot be read: 'entries' is missing.")]
    [InlineData("""{"schema": "coderules.trace/1", "calculations": [], "title": "\ud800"}""", "damaged")]
    public void A_file_that_is_no_trace_gets_a_clear_error(string text, string error) => AssertRefused(Encoding.UTF8.GetBytes(text), error);

    [Theory]
    [InlineData("formula", """["Modulo", 1, 2]""", "entry 6: 'Modulo' is no operator.")]
    [InlineData("formula", """["Sqrt", 1, 2]""", "entry 6: Sqrt does not take 2 operands.")]
    [InlineData("formula", """["Quantity", 1, "ell"]""", "entry 6: 'ell' is no unit.")]
    [InlineData("kind", "\"remark\"", "entry 6: 'remark' is no kind of entry.")]
    [InlineData("value", "1e999", "entry 6: 'value' must be a finite number.")]
    public void A_malformed_entry_is_named(string field, string value, string error) =>
        AssertRefused(Samples.Minimal.Edit(root => root.Entry("A")[field] = JsonNode.Parse(value)), error);

    [Fact]
    public void Absurd_nesting_is_refused()
    {
        var formula = string.Concat(Enumerable.Repeat("""["Negate",""", 100_000)) + "4" + new string(']', 100_000);

        AssertRefused(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Samples.Minimal).Replace(", 4]", $", {formula}]")), "nested more than 256 levels");
    }

    [Fact]
    public void A_trace_cut_anywhere_is_truncated()
    {
        var json = Samples.Example("toy/all").Bytes();
        for (var length = 1; length < json.Length - 1; length += 97)
        {
            AssertRefused(json[..length], "truncated");
        }
    }

    private static void AssertRefused(byte[] json, string error)
    {
        Assert.Contains(error, Assert.Throws<TraceException>(() => Auditor.Audit(json)).Message);
        Assert.Contains(error, Assert.Throws<TraceException>(() => Trace.Read(json)).Message);
    }
}
