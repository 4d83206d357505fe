namespace Credence.Maps.Geocoding;

/// <summary>One way to read a typed address: given which words are the street, what all the others are.</summary>
/// <remarks>Commas are only hints, since people leave them out, and put the parts in any order.</remarks>
internal sealed class AddressReading
{
    private const int MostTownWords = 6;
    private const int MostHouseWords = 8;

    private readonly Token[] tokens;
    private readonly bool[] isTaken;

    /// <param name="tokens">The whole address.</param>
    /// <param name="start">The first token of the street's name.</param>
    /// <param name="end">The token after its last.</param>
    /// <param name="localities">The towns and postcodes of the map.</param>
    /// <param name="houseNames">The street's house numbers that have words in them, such as "Rose Cottage".</param>
    public AddressReading(Token[] tokens, int start, int end, Localities localities, HashSet<HouseNumber> houseNames)
    {
        (this.tokens, isTaken) = (tokens, new bool[tokens.Length]);
        Take(start, end);
        TakeHouseName(houseNames);
        TakeUnits(localities);
        int first = TakeNumber(start, end, localities);
        TakeLocalities(localities);

        // "Old Mill Road" is not "Mill Road".
        IsPartOfLongerName = (IsFreeWord(start - 1) && tokens[start].Gap != Gap.Comma)
            || (IsFreeWord(end) && tokens[end].Gap != Gap.Comma);
        int[] free = [.. Enumerable.Range(0, tokens.Length).Where(index => !isTaken[index])];
        Unexplained = free.Length;
        int[] names = Array.FindAll(free, IsName);
        EndsInUnknownWords = names.Any(index => index >= end);
        UnknownWords = [.. names.Where(index => index >= end == EndsInUnknownWords).Select(index => tokens[index])];
        IsNumberInDoubt = (IsFreeNumber(start - 1) && GoesOn(start)) || (IsFreeNumber(end) && GoesOn(end))
            || (IsFreeWord(first - 1) && GoesOn(first));
    }

    public HouseNumber? Number { get; private set; }

    public string? Postcode { get; private set; }

    public List<string> Towns { get; } = [];

    public bool HasMistypedTown { get; private set; }

    public bool IsPartOfLongerName { get; }

    /// <summary>Whether the street has a number on either side, or an unknown word leads up to the house's.</summary>
    public bool IsNumberInDoubt { get; }

    /// <summary>How many tokens mean nothing in this reading.</summary>
    public int Unexplained { get; }

    /// <summary>Those that could be the name of a town that the map lacks.</summary>
    public Token[] UnknownWords { get; }

    /// <summary>Whether they follow the street. Before it, they are more likely the customer's name.</summary>
    public bool EndsInUnknownWords { get; }

    private bool IsFree(int index) => index >= 0 && index < tokens.Length && !isTaken[index];

    private bool IsFreeWord(int index) => IsFree(index) && !tokens[index].IsNumber;

    private bool IsFreeNumber(int index) => IsFree(index) && tokens[index].IsNumber;

    private bool IsNumberWord(int index) => IsFreeWord(index) && Vocabulary.AnnouncesNumber(tokens[index].Text);

    private bool GoesOn(int index) => index < tokens.Length && tokens[index].Gap != Gap.Comma;

    /// <summary>Shorter words are codes of countries and states, or parts of postcodes.</summary>
    private bool IsName(int index) =>
        !tokens[index].IsNumber && (tokens[index].Text.Length > 2 || Letters.StandsAlone(tokens[index].Text[0]));

    private void Take(int start, int end) => Array.Fill(isTaken, true, start, end - start);

    private void TakeHouseName(HashSet<HouseNumber> names) => TakeSpans(names.Count > 0 ? MostHouseWords : 0, span =>
    {
        HouseNumber name = HouseNumber.Of(span);
        return names.Contains(name) && (Number ??= name) == name;
    });

    /// <summary>"Flat 3" and "2nd floor", but not the "FL" before a postcode.</summary>
    private void TakeUnits(Localities localities)
    {
        for (int index = 0; index < tokens.Length; index++)
        {
            bool hasNumber = IsFreeNumber(index + 1) && GoesOn(index + 1);
            if (IsFreeWord(index) && Vocabulary.IsUnit(tokens[index].Text)
                && !localities.IsTown(tokens[index].Text) && !IsPostcodeAt(index + 1, localities))
            {
                bool follows = !hasNumber && GoesOn(index) && IsFreeNumber(index - 1) && !GoesOn(index - 1);
                bool hasLetter = IsFreeWord(index + 1) && GoesOn(index + 1) && tokens[index + 1].Text.Length == 1;
                int end = hasNumber ? EndOfNumber(index + 1) : hasLetter ? index + 2 : index + 1;
                Take(follows ? index - 1 : index, end);
            }
        }
    }

    private int EndOfNumber(int start)
    {
        int end = start + 1;
        while (IsFree(end) && GoesOn(end) && (tokens[end].IsNumber
            ? tokens[end].Gap <= Gap.Link
            : tokens[end - 1].IsNumber && Vocabulary.IsNumberSuffix(tokens[end].Text)
                && !(tokens[end].Gap == Gap.Space && IsFreeNumber(end + 1) && tokens[end + 1].Gap <= Gap.Link)))
        {
            end++;
        }

        return end;
    }

    /// <summary>The house's number stands next to the street, and rather on its side of a comma.</summary>
    /// <returns>Where it begins, with any "No."; -1 if there is none.</returns>
    private int TakeNumber(int start, int end, Localities localities)
    {
        int after = IsNumberWord(end) ? end + 1 : end;
        int before = Enumerable.Range(0, start)
            .FirstOrDefault(index => IsFreeNumber(index) && EndOfNumber(index) == start, -1);
        (int Start, int Rank)[] choices =
        [
            (IsFreeNumber(after) ? after : -1, (GoesOn(end) ? 0 : 2) + (IsPostcodeAt(after, localities) ? 4 : 0)),
            (before, (GoesOn(start) ? 1 : 3) + (IsPostcodeAt(before, localities) ? 4 : 0)),
        ];

        // A postcode beyond a comma is never the number, and one beside the street only for want of another.
        (int first, _) = choices.Where(choice => Number is null && choice.Start >= 0 && choice.Rank < 6)
            .OrderBy(choice => choice.Rank).FirstOrDefault((-1, 0));
        if (first >= 0)
        {
            int last = EndOfNumber(first);
            Number = HouseNumber.Of(tokens.AsSpan(first..last));
            first = IsNumberWord(first - 1) ? first - 1 : first;
            Take(first, IsNumberWord(last) ? last + 1 : last);
        }

        return first;
    }

    private bool IsPostcodeAt(int index, Localities localities) => IsFreeNumber(index)
        && (localities.Postcodes.Contains(tokens[index].Text) || tokens[index].Text.Length > 5
            || (IsFree(index + 1) && GoesOn(index + 1) && tokens[index].Text.Length > 1
                && localities.Postcodes.Contains(Token.Join(tokens.AsSpan(index, 2)))));

    /// <summary>Offers each run of free tokens, the longer first, and takes those that are accepted.</summary>
    private void TakeSpans(int mostTokens, Func<Token[], bool> accept)
    {
        for (int count = mostTokens; count > 0; count--)
        {
            for (int start = 0; start + count <= tokens.Length; start++)
            {
                if (Enumerable.Range(start, count).All(index => IsFree(index) && (index == start || GoesOn(index)))
                    && accept(tokens[start..(start + count)]))
                {
                    Take(start, start + count);
                }
            }
        }
    }

    private void TakeLocalities(Localities localities)
    {
        TakeSpans(3, span => TakePostcode(span, localities.Postcodes.Contains));
        TakeSpans(MostTownWords, span => Localities.KeyOf(span) is var key && localities.IsTown(key) && TakeTown(key));
        int exact = Towns.Count;
        TakeSpans(MostTownWords, span => !span.Any(token => token.IsNumber)
            && localities.MistypedTown(Localities.KeyOf(span)) is { } key && TakeTown(key));
        HasMistypedTown = Towns.Count > exact;

        // Four to six digits are a postcode even if the map has it for no house.
        TakeSpans(2, span => TakePostcode(span, key => key.Length is >= 4 and <= 6 && key.All(char.IsAsciiDigit)));

        bool TakePostcode(Token[] span, Func<string, bool> test)
        {
            string key = Token.Join(span);
            return test(key) && (Postcode ??= key) == key;
        }

        bool TakeTown(string key)
        {
            Towns.AddRange(localities.IsRegion(key) ? [] : [key]);
            return true;
        }
    }
}
