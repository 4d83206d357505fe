using Credence.Cli.Terminal;

namespace Credence.Cli.Tests;

public sealed class TextTableTests
{
    [Fact]
    public void Long_words_wrap_and_columns_that_do_not_fit_go_on_below()
    {
        TextTable<string> table = new();
        table.AddText("Stop", name => name);
        table.AddNumbers("Unused", _ => null);
        table.AddNumbers("kg", _ => "1,200/1,500");
        table.AddNumbers("m3", _ => "10.5/12");

        Assert.Equal(
            [
                "Stop                        kg",
                "The Old Corn       1,200/1,500",
                "Exchange",
                "",
                "Stop                        m3",
                "The Old Corn Exchange  10.5/12",
            ],
            Lines(table, ["The Old Corn Exchange"], width: 30));
    }

    [Fact]
    public void Wide_characters_keep_the_columns_in_line()
    {
        TextTable<string> table = new();
        table.AddText("Stop", name => name);
        table.AddNumbers("n", _ => "1");

        Assert.Equal(["Stop    n", "東京駅  1", "Cafe\u0301    1"], Lines(table, ["東京駅", "Cafe\u0301"], width: 80));
    }

    [Fact]
    public void Any_name_fits_the_page_and_loses_nothing()
    {
        string[] characters = ["a", "é", "漢", "🥐", " ", "[", "e\u0301"];
        TextTable<string> table = new();
        table.AddNumbers("n", _ => "7");
        table.AddText("Stop", name => name);
        Random random = new(Seed: 1);
        for (int trial = 0; trial < 300; trial++)
        {
            string name = string.Concat(random.GetItems(characters, random.Next(1, 120)));
            int width = random.Next(24, 100);

            string[] lines = Lines(table, [name], width);

            Assert.All(lines, line => Assert.InRange(PlainText.Width(line), 0, width));
            Assert.Equal($"7{name}".Replace(" ", ""), string.Concat(lines[1..]).Replace(" ", ""));
        }
    }

    private static string[] Lines(TextTable<string> table, string[] rows, int width)
    {
        TextBuilder text = new(width, isStyled: false);
        table.Write(text, rows);
        return text.ToString().TrimEnd().Split(Environment.NewLine);
    }
}
