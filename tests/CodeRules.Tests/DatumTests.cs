namespace CodeRules.Tests;

public class DatumTests
{
    private enum Support
    {
        NonRigid = 5,
        RHSChord = 2,
        [Word("2024")] Second = 9,
    }

    [Fact]
    public void A_datum_prints_rounded_and_is_written_in_full()
    {
        Datum[] data = [1234.56789 * mm, 0.123456789, "hot", new(true), new(false), (string?)null];

        Assert.Equal([DatumKind.Number, DatumKind.Number, DatumKind.Word, DatumKind.Flag, DatumKind.Flag, DatumKind.None], data.Select(datum => datum.Kind));
        Assert.Equal(["1235 mm", "0.1235", "hot", "true", "false", ""], data.Select(datum => datum.ToString()));
        Assert.Equal(
            ["1234.56789 mm", "0.123456789", "hot", "true", "false", ""], data.Select(datum => datum.ToInputText(Unit.DisplayFor(datum.Dimension))));
    }

    [Fact]
    public void A_number_is_no_flag() => Assert.False(((Datum)1.0).Flag);

    [Fact]
    public void Zero_has_no_sign() => Assert.False(double.IsNegative(new Datum(-0.0, Dimension.None).SI));

    [Fact]
    public void A_choice_has_its_words_in_the_order_of_declaration()
    {
        var words = Words<Support>.Set;

        Assert.Equal(["non-rigid", "rhschord", "2024"], words.All);
        Assert.Equal(("non-rigid", "2024", null), (words.WordOf(5), words.WordOf(9), words.WordOf(0)));
        Assert.Equal((5, 9, null), (words.NumberOf("non-rigid"), words.NumberOf("2024"), words.NumberOf("rigid")));
        Assert.Equal((9, null), (words.NumberOf("2024.0"), words.NumberOf("-2024")));
        Assert.Equal("2024", ((Choice<Support>)Support.Second).ToString());
    }

    [Fact]
    public void A_member_is_found_by_its_word_or_number()
    {
        Assert.Equal((Support.NonRigid, Support.Second), (Words<Support>.Member("non-rigid"), Words<Support>.Member("2024")));
        Assert.Equal((Support.RHSChord, Support.NonRigid), (Words<Support>.Member(2), Words<Support>.Member(0)));
        Assert.Throws<InvalidOperationException>(() => Words<Support>.Member("rigid"));
    }
}
