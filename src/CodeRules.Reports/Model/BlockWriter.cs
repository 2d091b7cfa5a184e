namespace CodeRules.Reports.Model;

/// <summary>What every format must be able to write.</summary>
internal abstract class BlockWriter
{
    protected void WriteBlocks(Chapter chapter)
    {
        foreach (var block in chapter.Blocks)
        {
            if (block is Section section)
            {
                WriteSection(new(section.Anchor, section.Build()));
            }
            else
            {
                Write(block);
            }
        }
    }

    protected virtual void WriteSection(Chapter section) => WriteBlocks(section);

    protected virtual void Write(Block block)
    {
        switch (block)
        {
            case Equation equation: WriteEquation(equation); break;
            case Heading heading: WriteHeading(heading); break;
            case Paragraph paragraph: WriteParagraph(paragraph); break;
            case Banner banner: WriteBanner(banner); break;
            case Table table: WriteTable(table); break;
            case Bullets bullets: WriteBullets(bullets); break;
            case Facts facts: WriteFacts(facts); break;
            case Picture picture: WritePicture(picture); break;
        }
    }

    protected abstract void WriteHeading(Heading heading);

    protected abstract void WriteParagraph(Paragraph paragraph);

    protected abstract void WriteBanner(Banner banner);

    protected abstract void WriteEquation(Equation equation);

    protected abstract void WriteTable(Table table);

    protected abstract void WriteBullets(Bullets bullets);

    protected abstract void WriteFacts(Facts facts);

    protected abstract void WritePicture(Picture picture);
}
